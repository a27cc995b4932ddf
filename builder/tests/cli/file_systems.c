// Preloaded into the command, this gives it the quirk of a file system that a variable names.
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

static int is_folder(int handle) {
  struct stat status;
  return fstat(handle, &status) == 0 && S_ISDIR(status.st_mode);
}

static int is_read_only(int handle) { return (fcntl(handle, F_GETFL) & O_ACCMODE) == O_RDONLY; }

static int fail(int code) {
  errno = code;
  return -1;
}

int fsync(int handle) {
  if (is_folder(handle)) {
    if (getenv("NO_FOLDER_SYNC")) return fail(EINVAL);
    if (getenv("BAD_FOLDER_SYNC")) return fail(EIO);
  } else if (getenv("NO_READ_ONLY_SYNC") && is_read_only(handle)) {
    return fail(EACCES);
  }
  return syscall(SYS_fsync, handle);
}

int flock(int handle, int operation) {
  if (getenv("NO_LOCKS")) return fail(ENOSYS);
  // A folder's lock never leaves its client, and a file's needs a handle that can write.
  if (getenv("NFS") && is_folder(handle)) return 0;
  if (getenv("NFS") && is_read_only(handle)) return fail(EBADF);
  return syscall(SYS_flock, handle, operation);
}
