//! The few functions of libtiff that we call.
//!
//! Tesseract brings libtiff into the process through Leptonica, so the functions are looked up
//! there, and building needs no further package. Leptonica's own reader refuses tiles and old JPEG.

#![allow(unsafe_code)]

use std::cell::Cell;
use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::sync::LazyLock;

use super::WHOLE_IMAGE;

/// A decoder complains of each line that it cannot follow. A few bad lines leave a page legible.
const COMPLAINTS_THAT_RUIN: u32 = 16;

thread_local! {
    /// How often libtiff has complained of the image data that this thread decodes.
    static COMPLAINTS: Cell<u32> = const { Cell::new(0) };
}

type TiffHandle = *mut c_void;
/// Takes the name of the function that complains, and a message with its `va_list`.
type Handler = unsafe extern "C" fn(*const c_char, *const c_char, *mut c_void);

struct Library {
    open: unsafe extern "C" fn(*const c_char, *const c_char) -> TiffHandle,
    close: unsafe extern "C" fn(TiffHandle),
    set_directory: unsafe extern "C" fn(TiffHandle, u64) -> c_int,
    row_size: unsafe extern "C" fn(TiffHandle) -> isize,
    read_row: unsafe extern "C" fn(TiffHandle, *mut u8, u32, u16) -> c_int,
    read_colours: unsafe extern "C" fn(TiffHandle, u32, u32, *mut u32, c_int, c_int) -> c_int,
}

static LIBRARY: LazyLock<Option<Library>> = LazyLock::new(|| {
    // SAFETY: each type is that function's signature in `tiffio.h`, unchanged since version 4.0.
    unsafe {
        for setter in [c"TIFFSetErrorHandler", c"TIFFSetWarningHandler"] {
            function::<unsafe extern "C" fn(Handler) -> *mut c_void>(setter)?(complain);
        }
        Some(Library {
            open: function(c"TIFFOpen")?,
            close: function(c"TIFFClose")?,
            set_directory: function(c"TIFFSetSubDirectory")?,
            row_size: function(c"TIFFScanlineSize")?,
            read_row: function(c"TIFFReadScanline")?,
            read_colours: function(c"TIFFReadRGBAImageOriented")?,
        })
    }
});

/// # Safety
/// `F` must be the type of a pointer to the function `name`.
unsafe fn function<F>(name: &CStr) -> Option<F> {
    // SAFETY: `name` is a C string, and the caller vouches for the type.
    unsafe {
        let address = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
        (!address.is_null()).then(|| std::mem::transmute_copy(&address))
    }
}

/// The fax and JPEG decoders report success, and leave white or grey what they could not decode.
unsafe extern "C" fn complain(function: *const c_char, _: *const c_char, _: *mut c_void) {
    if function.is_null() {
        return;
    }
    // SAFETY: libtiff passes a C string that lives for the call.
    let function = unsafe { CStr::from_ptr(function) }.to_bytes();
    let weight = match function {
        // In these, one error spoils all lines below it.
        b"Fax4Decode" | b"JPEGLib" => COMPLAINTS_THAT_RUIN,
        _ => u32::from(function.starts_with(b"Fax3Decode")),
    };
    COMPLAINTS.set(COMPLAINTS.get().saturating_add(weight));
}

pub fn is_available() -> bool {
    LIBRARY.is_some()
}

/// One page of an open file.
pub struct Decoder {
    library: &'static Library,
    handle: TiffHandle,
}

impl Decoder {
    /// `directory` is where the page's directory stands in the file.
    pub fn open(path: &Path, directory: u64) -> Option<Self> {
        let (library, path) = (
            LIBRARY.as_ref()?,
            CString::new(path.as_os_str().as_bytes()).ok()?,
        );
        COMPLAINTS.set(0);
        // SAFETY: both arguments are C strings.
        let handle = unsafe { (library.open)(path.as_ptr(), c"r".as_ptr()) };
        let decoder = (!handle.is_null()).then(|| Self { library, handle })?;
        // SAFETY: the handle is open.
        (unsafe { (library.set_directory)(handle, directory) } == 1).then_some(decoder)
    }

    /// Hands over each row of a page in strips, as it is packed, if it has `row_bytes` bytes.
    pub fn rows(self, height: u32, row_bytes: usize, mut take: impl FnMut(&[u8])) -> Option<()> {
        // SAFETY: the handle is open.
        if unsafe { (self.library.row_size)(self.handle) } != row_bytes as isize {
            return None;
        }
        let mut row = vec![0; row_bytes];
        for y in 0..height {
            // SAFETY: the buffer has the size that libtiff asked for.
            let status = unsafe { (self.library.read_row)(self.handle, row.as_mut_ptr(), y, 0) };
            let is_ruined = COMPLAINTS.get() >= COMPLAINTS_THAT_RUIN;
            if (status < 0 || is_ruined) && f64::from(y) < f64::from(height) * WHOLE_IMAGE {
                return None;
            }
            take(&row);
        }
        Some(())
    }

    /// Any page, as red, green, blue and alpha from the lowest byte up; the colours are multiplied
    /// by alpha. Given the page's own `orientation`, the pixels come as they are stored.
    pub fn colours(self, width: u32, height: u32, orientation: u8) -> Option<Vec<u32>> {
        const STOP_ON_ERROR: c_int = 1;
        let mut pixels = vec![0; width as usize * height as usize];
        let (read, buffer) = (self.library.read_colours, pixels.as_mut_ptr());
        // SAFETY: the buffer holds `width` by `height` pixels, and libtiff writes no more.
        let status = unsafe {
            read(
                self.handle,
                width,
                height,
                buffer,
                orientation.into(),
                STOP_ON_ERROR,
            )
        };
        (status == 1 && COMPLAINTS.get() < COMPLAINTS_THAT_RUIN).then_some(pixels)
    }
}

impl Drop for Decoder {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and is not used again.
        unsafe { (self.library.close)(self.handle) };
    }
}
