//! The few functions of libtiff that we call.
//!
//! Tesseract brings libtiff into the process through Leptonica, so the functions are looked up
//! there, and building needs no further package. Leptonica's own reader refuses tiles and old JPEG.

#![allow(unsafe_code)]

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::path::Path;
use std::rc::Rc;
use std::sync::LazyLock;

use super::{WHOLE_IMAGE, messages};

/// A decoder complains of each line that it cannot follow. A few bad lines leave a page legible.
const COMPLAINTS_THAT_RUIN: u32 = 16;
/// The JPEG decoder's warnings that it has lost data. Its others are about untidy files.
const JPEG_LOSSES: [&str; 4] = [
    "remature end",
    "bad Huffman",
    "bad arithmetic",
    "instead of RST",
];

type TiffHandle = *mut c_void;
type OpenOptions = *mut c_void;
/// Takes the name of the function that complains, and a message with its `va_list`.
type Handler =
    unsafe extern "C" fn(TiffHandle, &Client, *const c_char, *const c_char, *mut c_void) -> c_int;
type SetHandler = unsafe extern "C" fn(OpenOptions, Handler, &Client);
type Transfer = unsafe extern "C" fn(&Client, *mut u8, isize) -> isize;
type Open = unsafe extern "C" fn(
    *const c_char,
    *const c_char,
    &Client,
    Transfer,
    Transfer,
    extern "C" fn(&Client, u64, c_int) -> u64,
    extern "C" fn(&Client) -> c_int,
    extern "C" fn(&Client) -> u64,
    *const c_void,
    *const c_void,
    OpenOptions,
) -> TiffHandle;

unsafe extern "C" {
    fn vsnprintf(to: *mut u8, size: usize, format: *const c_char, list: *mut c_void) -> c_int;
}

/// What libtiff hands back to each of our functions: one file, and what was said of it.
struct Client<'a> {
    path: &'a Path,
    bytes: &'a [u8],
    position: Cell<u64>,
    complaints: Cell<u32>,
}

struct Library {
    new_options: unsafe extern "C" fn() -> OpenOptions,
    free_options: unsafe extern "C" fn(OpenOptions),
    on_error: SetHandler,
    on_warning: SetHandler,
    open: Open,
    close: unsafe extern "C" fn(TiffHandle),
    set_directory: unsafe extern "C" fn(TiffHandle, u64) -> c_int,
    row_size: unsafe extern "C" fn(TiffHandle) -> isize,
    read_row: unsafe extern "C" fn(TiffHandle, *mut u8, u32, u16) -> c_int,
    read_colours: unsafe extern "C" fn(TiffHandle, u32, u32, *mut u32, c_int, c_int) -> c_int,
}

static LIBRARY: LazyLock<Option<Library>> = LazyLock::new(|| {
    // SAFETY: each type is that function's signature in `tiffio.h`, as of version 4.5.
    unsafe {
        Some(Library {
            new_options: function(c"TIFFOpenOptionsAlloc")?,
            free_options: function(c"TIFFOpenOptionsFree")?,
            on_error: function(c"TIFFOpenOptionsSetErrorHandlerExtR")?,
            on_warning: function(c"TIFFOpenOptionsSetWarningHandlerExtR")?,
            open: function(c"TIFFClientOpenExt")?,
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
unsafe extern "C" fn complain<const IS_ERROR: bool>(
    _: TiffHandle,
    client: &Client,
    function: *const c_char,
    format: *const c_char,
    list: *mut c_void,
) -> c_int {
    const HANDLED: c_int = 1;
    let mut buffer = [0; 256];
    // SAFETY: libtiff passes C strings and the format's own arguments, which live for the call.
    let function = unsafe {
        vsnprintf(buffer.as_mut_ptr(), buffer.len(), format, list);
        (!function.is_null()).then(|| CStr::from_ptr(function))
    };
    let function = function.unwrap_or_default().to_string_lossy();
    let message = CStr::from_bytes_until_nul(&buffer).unwrap_or_default();
    let message = message.to_string_lossy();
    messages::say(format_args!(
        "{}: {function}: {message}",
        client.path.display()
    ));
    let is_loss = IS_ERROR || JPEG_LOSSES.iter().any(|loss| message.contains(loss));
    let weight = match &*function {
        // Each line is coded from the one above, so a line of the wrong length spoils all below it.
        "Fax4Decode" => COMPLAINTS_THAT_RUIN,
        "JPEGLib" | "LibJpeg" if is_loss => COMPLAINTS_THAT_RUIN,
        _ => u32::from(function.starts_with("Fax3Decode")),
    };
    client.complaints.update(|sum| sum.saturating_add(weight));
    HANDLED
}

unsafe extern "C" fn read(client: &Client, to: *mut u8, size: isize) -> isize {
    let rest = client.bytes.get(client.position.get() as usize..);
    let rest = rest.unwrap_or_default();
    let count = rest.len().min(size.max(0) as usize);
    // SAFETY: libtiff's buffer has room for `size` bytes.
    unsafe { std::ptr::copy_nonoverlapping(rest.as_ptr(), to, count) };
    client.position.update(|position| position + count as u64);
    count as isize
}

extern "C" fn write(_: &Client, _: *mut u8, _: isize) -> isize {
    -1
}

extern "C" fn seek(client: &Client, offset: u64, whence: c_int) -> u64 {
    let from = match whence {
        libc::SEEK_CUR => client.position.get(),
        libc::SEEK_END => size(client),
        _ => 0,
    };
    client.position.set(from.wrapping_add(offset));
    client.position.get()
}

extern "C" fn close(_: &Client) -> c_int {
    0
}

extern "C" fn size(client: &Client) -> u64 {
    client.bytes.len() as u64
}

pub fn is_available() -> bool {
    LIBRARY.is_some()
}

/// One page of an open file.
pub struct Decoder<'a> {
    library: &'static Library,
    handle: TiffHandle,
    /// Shared with libtiff, so it must not move.
    client: Rc<Client<'a>>,
}

impl<'a> Decoder<'a> {
    /// `directory` is where the page's directory stands in the file.
    ///
    /// The file gets handlers of its own, because starting Tesseract clears libtiff's global ones.
    pub fn open(path: &'a Path, bytes: &'a [u8], directory: u64) -> Option<Self> {
        let library = LIBRARY.as_ref()?;
        let client = Rc::new(Client {
            path,
            bytes,
            position: Cell::new(0),
            complaints: Cell::new(0),
        });
        let (name, mode, unmapped) = (c"TIFF".as_ptr(), c"rm".as_ptr(), std::ptr::null());
        // SAFETY: the options are copied by the opening, and the client outlives the handle.
        let handle = unsafe {
            let options = Some((library.new_options)()).filter(|it| !it.is_null())?;
            (library.on_error)(options, complain::<true>, &client);
            (library.on_warning)(options, complain::<false>, &client);
            let handle = (library.open)(
                name, mode, &client, read, write, seek, close, size, unmapped, unmapped, options,
            );
            (library.free_options)(options);
            handle
        };
        let decoder = (!handle.is_null()).then(|| Self {
            library,
            handle,
            client,
        })?;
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
            let is_ruined = self.client.complaints.get() >= COMPLAINTS_THAT_RUIN;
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
        (status == 1 && self.client.complaints.get() < COMPLAINTS_THAT_RUIN).then_some(pixels)
    }
}

impl Drop for Decoder<'_> {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and is not used again.
        unsafe { (self.library.close)(self.handle) };
    }
}
