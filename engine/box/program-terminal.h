/* The terminal, lent to a box program that asks for a password there. The program has a process
 * group of its own, which the system stops when it reads from a terminal that is not its to read.
 */
#pragma once

#include "engine/internal.h"

#include <termios.h>

/* Zeros are a terminal that is not lent. */
typedef struct
{
  gboolean lent;
  int fd;
  struct termios modes;
} LacTerminalLoan;

/* Whether the group that this child of ours leads has just been stopped for using the terminal. */
gboolean lac_group_wants_terminal (GPid leader);

/* Lets the group go on in the foreground. FALSE unless we are in the foreground ourselves. */
gboolean lac_terminal_lend (LacTerminalLoan *loan, GPid leader);

/* Also restores the terminal's modes, since a program that is killed leaves the echo off. */
void lac_terminal_take_back (LacTerminalLoan *loan);
