//! Leptonica's TIFF decoder, which knows the fax, palette and old JPEG dialects.

#![allow(unsafe_code)]

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_void};
use std::sync::Once;

use image::{DynamicImage, GrayImage, RgbImage};
use leptonica_sys as sys;

use super::{InputError, grey};

/// A decoder warns of each line that it cannot follow. A few bad lines leave a page legible.
const WARNINGS_THAT_RUIN: u32 = 16;

thread_local! {
    /// How much libtiff has complained of the image data that this thread decodes, in warnings.
    static COMPLAINTS: Cell<u32> = const { Cell::new(0) };
}

/// An image of Leptonica's, never null.
pub struct Pix(*mut sys::Pix);

impl Pix {
    /// Decodes the page whose directory stands at `directory`, turned as its tags say.
    pub fn read_tiff(bytes: &[u8], mut directory: usize) -> Result<Self, InputError> {
        static LISTEN: Once = Once::new();
        LISTEN.call_once(listen_to_libtiff);
        COMPLAINTS.set(0);
        // SAFETY: the pointer and the length are those of a live slice, which is only read.
        let pix = Self::new(unsafe {
            sys::pixReadMemFromMultipageTiff(bytes.as_ptr(), bytes.len(), &mut directory)
        })?;
        if COMPLAINTS.get() >= WARNINGS_THAT_RUIN {
            return Err(undecodable());
        }
        // SAFETY: `pix` is a valid image; the result is a new one, or a new reference to it.
        Self::new(unsafe { sys::pixRemoveColormap(pix.0, sys::REMOVE_CMAP_BASED_ON_SRC as i32) })
    }

    pub fn to_grey(&self) -> Result<GrayImage, InputError> {
        let (width, height, depth) = self.shape();
        match depth {
            16 => {
                let halves = |word: u32| [(word >> 16) as u16, word as u16];
                grey::from_deep_samples(width, height, &self.samples(halves))
            }
            32 => {
                let colours = self.colours();
                let to_grey = |word| {
                    let [red, green, blue] = colours(word);
                    [grey::luma(red, green, blue)]
                };
                grey::from_samples(width, height, self.samples(to_grey))
            }
            _ => {
                // SAFETY: the image is valid; the result is a new one.
                let bytes = Self::new(unsafe { sys::pixConvertTo8(self.0, 0) })?;
                grey::from_samples(width, height, bytes.samples(u32::to_be_bytes))
            }
        }
    }

    pub fn in_its_colours(&self) -> Result<DynamicImage, InputError> {
        let (width, height, 32) = self.shape() else {
            return Ok(self.to_grey()?.into());
        };
        let colours = self.colours();
        let samples = self.samples(|word| [colours(word)]).into_flattened();
        Ok(RgbImage::from_raw(width, height, samples)
            .ok_or_else(undecodable)?
            .into())
    }

    fn new(pointer: *mut sys::Pix) -> Result<Self, InputError> {
        (!pointer.is_null())
            .then(|| Self(pointer))
            .ok_or_else(undecodable)
    }

    /// How to get the colour, on white paper, from a pixel of 32 bits.
    fn colours(&self) -> impl Fn(u32) -> [u8; 3] {
        // SAFETY: the image is valid.
        let is_opaque = unsafe { sys::pixGetSpp(self.0) } < 4;
        move |word| match word.to_be_bytes() {
            [colour @ .., _] if is_opaque => colour,
            [colour @ .., alpha] => colour.map(|part| grey::on_white(part, alpha)),
        }
    }

    /// The width, the height, and the bits of a pixel.
    fn shape(&self) -> (u32, u32, u32) {
        let (mut width, mut height, mut depth) = (0, 0, 0);
        // SAFETY: the image is valid, and the three outputs are live.
        unsafe { sys::pixGetDimensions(self.0, &mut width, &mut height, &mut depth) };
        (width as u32, height as u32, depth as u32)
    }

    /// All pixels, given how to take a word of 32 bits apart.
    fn samples<T: Copy, const N: usize>(&self, unpack: impl Fn(u32) -> [T; N]) -> Vec<T> {
        let (width, height, _) = self.shape();
        let (width, height) = (width as usize, height as usize);
        // SAFETY: the data of a valid image is `height` rows of `pixGetWpl` words.
        let (stride, words) = unsafe {
            let stride = sys::pixGetWpl(self.0) as usize;
            (
                stride,
                std::slice::from_raw_parts(sys::pixGetData(self.0), stride * height),
            )
        };
        let mut samples = Vec::with_capacity(width * height + N);
        for (index, row) in words.chunks(stride.max(1)).enumerate() {
            samples.extend(row.iter().flat_map(|&word| unpack(word)));
            samples.truncate((index + 1) * width);
        }
        samples
    }
}

fn undecodable() -> InputError {
    InputError::damaged("its TIFF image cannot be decoded")
}

impl Drop for Pix {
    fn drop(&mut self) {
        // SAFETY: this value holds one reference to the image, and gives it up once.
        unsafe { sys::pixDestroy(&mut self.0) };
    }
}

/// The arguments are a client's handle, the name of the function that complains, and a message
/// with its `va_list`.
type Handler = unsafe extern "C" fn(*mut c_void, *const c_char, *const c_char, *mut c_void);

/// Leptonica silences libtiff, and returns a black or white page where decoding failed. libtiff
/// has a second pair of handlers. They are looked up, because only Leptonica links to libtiff.
fn listen_to_libtiff() {
    let handlers: [(&CStr, Handler); 2] = [
        (c"TIFFSetErrorHandlerExt", complain::<WARNINGS_THAT_RUIN>),
        (c"TIFFSetWarningHandlerExt", complain::<1>),
    ];
    for (name, handler) in handlers {
        // SAFETY: where the symbol exists, it is a function that takes such a handler.
        unsafe {
            let setter = libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr());
            if !setter.is_null() {
                type Setter = unsafe extern "C" fn(Handler) -> *mut c_void;
                std::mem::transmute::<*mut c_void, Setter>(setter)(handler);
            }
        }
    }
}

unsafe extern "C" fn complain<const WEIGHT: u32>(
    _: *mut c_void,
    function: *const c_char,
    _: *const c_char,
    _: *mut c_void,
) {
    if function.is_null() {
        return;
    }
    // SAFETY: libtiff passes a C string that lives for the call.
    let function = unsafe { CStr::from_ptr(function) }.to_string_lossy();
    // Complaints about tags are everyday, and say nothing of the pixels.
    let weight = match function {
        name if name.starts_with("Fax") => 1,
        name if ["Decode", "Fill", "JPEGLib"]
            .iter()
            .any(|part| name.contains(part)) =>
        {
            WEIGHT
        }
        _ => 0,
    };
    COMPLAINTS.set(COMPLAINTS.get().saturating_add(weight));
}
