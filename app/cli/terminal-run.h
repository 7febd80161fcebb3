/* One run from a terminal or a script: its progress, its signals and its time limit. */
#pragma once

#include "engine/solve/solve.h"

/* Returns the finished trace, with the box closed. SIGINT, SIGTERM and SIGHUP close the box too,
 * and then end the process by that signal. */
LacTrace *cli_run (LacBox *box, const LacSettings *settings, double time_limit);

/* Ends the process with CLI_NO_FORM after `seconds` (never, for 0) unless it is disarmed first.
 * It guards reading and parsing, which may block and have nothing to clean up. Given a
 * cancellable, it cancels that instead. */
typedef struct CliWatchdog CliWatchdog;

CliWatchdog *cli_watchdog_arm (double seconds, GCancellable *cancellable);
/* Frees the watchdog, and returns the seconds left, or 0 for no limit. */
double cli_watchdog_disarm (CliWatchdog *watchdog);
