//! An image's pixels as its file stores them, before they are turned and made square.

use hayro::kurbo::Affine;
use image::metadata::Orientation;

pub struct StoredImage {
    pub width: u32,
    pub height: u32,
    pub orientation: Orientation,
}

impl StoredImage {
    /// From the decoded page of this size to the stored pixels.
    pub fn placement(&self, (width, height): (u32, u32)) -> Affine {
        // Both in shares of their sides.
        let turned_back = match self.orientation {
            Orientation::NoTransforms => [1, 0, 0, 1, 0, 0],
            Orientation::FlipHorizontal => [-1, 0, 0, 1, 1, 0],
            Orientation::Rotate180 => [-1, 0, 0, -1, 1, 1],
            Orientation::FlipVertical => [1, 0, 0, -1, 0, 1],
            Orientation::Rotate90FlipH => [0, 1, 1, 0, 0, 0],
            Orientation::Rotate90 => [0, -1, 1, 0, 0, 1],
            Orientation::Rotate270FlipH => [0, -1, -1, 0, 1, 1],
            Orientation::Rotate270 => [0, 1, -1, 0, 1, 0],
        };
        Affine::scale_non_uniform(self.width.into(), self.height.into())
            * Affine::new(turned_back.map(f64::from))
            * Affine::scale_non_uniform(f64::from(width).recip(), f64::from(height).recip())
    }
}
