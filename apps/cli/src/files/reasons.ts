const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EFBIG: "it is larger than the system allows",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links form a loop",
};

/** What the system said, in plain words. */
export function reasonOf(error: unknown): string {
  const { code = "", message = code } = error as Partial<NodeJS.ErrnoException>;
  return REASONS[code] ?? message;
}
