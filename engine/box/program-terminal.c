#include "engine/box/program-terminal.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

gboolean
lac_group_wants_terminal (GPid leader)
{
  siginfo_t stop = { 0 };

  return waitid (P_PID, leader, &stop, WSTOPPED | WNOHANG) == 0 && stop.si_pid == leader
         && (stop.si_status == SIGTTIN || stop.si_status == SIGTTOU);
}

gboolean
lac_terminal_lend (LacTerminalLoan *loan, GPid leader)
{
  int fd = open ("/dev/tty", O_RDWR | O_CLOEXEC | O_NOCTTY);

  if (fd < 0)
    return FALSE;
  if (tcgetpgrp (fd) != getpgrp () || tcgetattr (fd, &loan->modes) != 0
      || tcsetpgrp (fd, leader) != 0)
    {
      close (fd);
      return FALSE;
    }
  loan->lent = TRUE;
  loan->fd = fd;
  kill (-leader, SIGCONT);
  return TRUE;
}

void
lac_terminal_take_back (LacTerminalLoan *loan)
{
  sigset_t output, before;

  if (!loan->lent)
    return;
  /* From the background, the request would stop us in turn. */
  sigemptyset (&output);
  sigaddset (&output, SIGTTOU);
  pthread_sigmask (SIG_BLOCK, &output, &before);
  tcsetpgrp (loan->fd, getpgrp ());
  tcsetattr (loan->fd, TCSANOW, &loan->modes);
  pthread_sigmask (SIG_SETMASK, &before, NULL);
  close (loan->fd);
  loan->lent = FALSE;
}
