#pragma once

#include <adwaita.h>

#define LAC_TYPE_APPLICATION (lac_application_get_type ())
G_DECLARE_FINAL_TYPE (LacApplication, lac_application, LAC, APPLICATION, AdwApplication)

LacApplication *lac_application_new (GSettings *settings);
