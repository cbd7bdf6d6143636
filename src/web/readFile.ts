/**
 * The bytes of a file or of a part of one. A browser will not read a file that has since changed.
 */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    throw new Error('the file has been changed or moved since it was opened; open it again', {
      cause: error,
    });
  }
}
