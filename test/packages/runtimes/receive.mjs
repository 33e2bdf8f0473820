import { Png } from 'filevet';
import { problemResponse, UploadError, upload } from 'filevet/multipart';

const receiveFile = upload({ allow: [Png], sha256: true }).single('file');

/** A Fetch handler that answers with the type of the file it was sent. */
export async function receive(request) {
  try {
    return new Response((await receiveFile(request)).file.mimetype);
  } catch (error) {
    if (error instanceof UploadError) return problemResponse(error);
    throw error;
  }
}
