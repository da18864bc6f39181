const MOST_FILE_MB = 500

/** Why a file of this size is not read, if it is not. SQLite holds no value above 1 GB. */
export function sizeRefusal(name: string, sizeBytes: number): string | undefined {
  const sizeMB = Math.ceil(sizeBytes / 1e6)
  return sizeMB > MOST_FILE_MB
    ? `${name} is ${sizeMB} MB; a project takes files of up to ${MOST_FILE_MB} MB.`
    : undefined
}
