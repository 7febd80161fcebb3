/* The first screen: the examples as cards. */
#pragma once

#include <adwaita.h>

#define LAC_TYPE_GALLERY (lac_gallery_get_type ())
G_DECLARE_FINAL_TYPE (LacGallery, lac_gallery, LAC, GALLERY, AdwBin)
