//! Tesseract through its C interface: one engine for each worker that needs one.

#![allow(unsafe_code)]

use std::ffi::{CStr, CString, c_char, c_int};
use std::ptr::{self, NonNull};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use image::GrayImage;
use tesseract::plumbing::tesseract_sys as sys;

use super::engine::{Engine, Symbol};

/// Engines take long to start, so they are kept between lines and documents.
static IDLE: Mutex<Vec<Api>> = Mutex::new(Vec::new());

/// Tesseract for some languages, such as `nld+fra`.
pub struct Tesseract<'a> {
    pub lang: &'a str,
}

impl Tesseract<'_> {
    /// Makes sure that every language is installed, and returns Tesseract's version.
    pub fn check(&self) -> Result<String, String> {
        self.with_api(|_| Ok(Self::version()))
    }

    pub fn version() -> String {
        tesseract::plumbing::version().to_string_lossy().into()
    }

    fn with_api<T>(&self, job: impl FnOnce(&mut Api) -> Result<T, String>) -> Result<T, String> {
        let waiting = {
            let mut idle = idle();
            let at = idle.iter().position(|api| api.lang == self.lang);
            at.map(|at| idle.swap_remove(at))
        };
        let mut api = waiting.map_or_else(|| Api::start(self.lang), Ok)?;
        let result = job(&mut api);
        idle().push(api);
        result
    }
}

/// The scopes move the work to the pool, so that there are never more engines than workers.
impl Engine for Tesseract<'_> {
    fn read(&self, line: &GrayImage) -> Result<Vec<Symbol>, String> {
        rayon::scope(|_| self.with_api(|api| api.read(line)))
    }

    fn knows(&self, word: &str) -> bool {
        rayon::scope(|_| self.with_api(|api| Ok(api.knows(word)))).unwrap_or(false)
    }
}

fn idle() -> MutexGuard<'static, Vec<Api>> {
    IDLE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Tesseract warns of a leak if an engine outlives its own static data.
extern "C" fn end_engines() {
    idle().clear();
}

/// OpenMP's threads spin against our workers. Its setting is per thread, and it may be absent.
fn switch_off_openmp() {
    // SAFETY: where the symbol exists, it has this signature by the OpenMP standard.
    unsafe {
        let symbol = libc::dlsym(libc::RTLD_DEFAULT, c"omp_set_max_active_levels".as_ptr());
        if !symbol.is_null() {
            std::mem::transmute::<*mut libc::c_void, extern "C" fn(c_int)>(symbol)(0);
        }
    }
}

struct Api {
    handle: NonNull<sys::TessBaseAPI>,
    lang: String,
}

// SAFETY: an engine has no ties to the thread that made it.
unsafe impl Send for Api {}

impl Drop for Api {
    fn drop(&mut self) {
        // SAFETY: the handle came from `TessBaseAPICreate` and is not used again.
        unsafe { sys::TessBaseAPIDelete(self.handle.as_ptr()) }
    }
}

impl Api {
    fn start(lang: &str) -> Result<Self, String> {
        static END_AT_EXIT: Once = Once::new();
        let name = CString::new(lang).map_err(|_| missing_language(lang))?;
        // SAFETY: the handle is checked, and all strings outlive the calls.
        unsafe {
            let handle = NonNull::new(sys::TessBaseAPICreate()).ok_or("Tesseract did not start")?;
            let api = Self {
                handle,
                lang: lang.to_owned(),
            };
            let handle = handle.as_ptr();
            let set = |name: &CStr, value: &CStr| {
                sys::TessBaseAPISetVariable(handle, name.as_ptr(), value.as_ptr())
            };
            set(c"debug_file", c"/dev/null");
            let mode = sys::TessOcrEngineMode_OEM_LSTM_ONLY;
            let started = sys::TessBaseAPIInit2(handle, ptr::null(), name.as_ptr(), mode) == 0;
            let loaded = if started { api.languages() } else { Vec::new() };
            if let Some(missing) = lang.split('+').find(|l| !loaded.iter().any(|x| x == l)) {
                return Err(missing_language(missing));
            }
            set(c"tessedit_do_invert", c"0");
            sys::TessBaseAPISetPageSegMode(handle, sys::TessPageSegMode_PSM_RAW_LINE);
            END_AT_EXIT.call_once(|| {
                libc::atexit(end_engines);
            });
            Ok(api)
        }
    }

    fn languages(&self) -> Vec<String> {
        // SAFETY: the array ends in a null pointer, and is freed by the function meant for it.
        unsafe {
            let array = sys::TessBaseAPIGetLoadedLanguagesAsVector(self.handle.as_ptr());
            let names = (0..).map_while(|at| text(*array.add(at))).collect();
            sys::TessDeleteTextArray(array);
            names
        }
    }

    fn knows(&mut self, word: &str) -> bool {
        // SAFETY: the engine has started, and the string outlives the call.
        CString::new(word).is_ok_and(|word| unsafe {
            sys::TessBaseAPIIsValidWord(self.handle.as_ptr(), word.as_ptr()) != 0
        })
    }

    fn read(&mut self, line: &GrayImage) -> Result<Vec<Symbol>, String> {
        let (Ok(width), Ok(height)) = (i16::try_from(line.width()), i16::try_from(line.height()))
        else {
            return Err("a line is too long for Tesseract".into());
        };
        let (width, height) = (c_int::from(width), c_int::from(height));
        let handle = self.handle.as_ptr();
        switch_off_openmp();
        // SAFETY: the image has width × height bytes, and Tesseract copies them.
        unsafe {
            sys::TessBaseAPISetImage(handle, line.as_ptr(), width, height, 1, width);
            sys::TessBaseAPISetSourceResolution(handle, 300);
            if sys::TessBaseAPIRecognize(handle, ptr::null_mut()) != 0 {
                return Err("Tesseract could not read a line".into());
            }
        }
        Ok(self.symbols())
    }

    fn symbols(&mut self) -> Vec<Symbol> {
        const SYMBOL: sys::TessPageIteratorLevel = sys::TessPageIteratorLevel_RIL_SYMBOL;
        const WORD: sys::TessPageIteratorLevel = sys::TessPageIteratorLevel_RIL_WORD;
        let mut symbols = Vec::new();
        // SAFETY: the iterator is checked, and it and each text are freed once, after their use.
        unsafe {
            let results = sys::TessBaseAPIGetIterator(self.handle.as_ptr());
            if results.is_null() {
                return symbols;
            }
            let place = sys::TessResultIteratorGetPageIterator(results);
            loop {
                let raw = sys::TessResultIteratorGetUTF8Text(results, SYMBOL);
                let letters = text(raw).unwrap_or_default();
                sys::TessDeleteText(raw);
                let [mut left, mut top, mut right, mut bottom] = [0; 4];
                let edges = (&mut left, &mut top, &mut right, &mut bottom);
                sys::TessPageIteratorBoundingBox(place, SYMBOL, edges.0, edges.1, edges.2, edges.3);
                let starts_word = sys::TessPageIteratorIsAtBeginningOf(place, WORD) != 0;
                let confidence = chance(sys::TessResultIteratorConfidence(results, SYMBOL));
                let visible = letters.chars().filter(|letter| !letter.is_whitespace());
                symbols.extend(visible.enumerate().map(|(at, letter)| Symbol {
                    letter,
                    left: left as f32,
                    right: right as f32,
                    confidence,
                    starts_word: starts_word && at == 0,
                }));
                if sys::TessResultIteratorNext(results, SYMBOL) == 0 {
                    break;
                }
            }
            sys::TessResultIteratorDelete(results);
        }
        symbols
    }
}

/// Tesseract's confidence in a character is five times the logarithm of its chance, plus 99.
fn chance(confidence: f32) -> f32 {
    ((confidence - 99.0) / 5.0).exp().min(1.0)
}

/// # Safety
/// `raw` is null or a C string.
unsafe fn text(raw: *const c_char) -> Option<String> {
    // SAFETY: the caller's promise.
    (!raw.is_null()).then(|| unsafe { CStr::from_ptr(raw) }.to_string_lossy().into())
}

fn missing_language(lang: &str) -> String {
    let package = lang.replace('_', "-").to_lowercase();
    format!(
        "Tesseract lacks the language \"{lang}\". On Debian or Ubuntu, install the package \
         tesseract-ocr-{package}; `tesseract --list-langs` shows the languages that you have"
    )
}
