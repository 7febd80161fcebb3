/* The window's earlier problems, each a row that activates "win.restore". */
#pragma once

#include "app/window/model/history.h"

#include <adwaita.h>

#define LAC_TYPE_HISTORY_LIST (lac_history_list_get_type ())
G_DECLARE_FINAL_TYPE (LacHistoryList, lac_history_list, LAC, HISTORY_LIST, AdwBin)

void lac_history_list_bind (LacHistoryList *self, LacHistory *history);
void lac_history_list_expand (LacHistoryList *self);
