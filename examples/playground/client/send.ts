import type { Choices } from '../choices.js';

/** Uploads a file under the chosen rules, and says in words what the server answered. fetch has no upload progress. */
export function send(
  file: File,
  choices: Choices,
  progress: HTMLProgressElement,
  signal: AbortSignal,
): Promise<string> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/check?rules=${encodeURIComponent(JSON.stringify(choices))}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => {
      progress.value = loaded / total;
    };
    request.onloadend = () => {
      const { status, response } = request;
      if (status === 0) resolve('No answer.');
      else
        resolve(
          status === 200
            ? `200, accepted as ${response.safeName}`
            : `${status} ${response?.code ?? response?.detail ?? ''}`,
        );
    };
    signal.addEventListener('abort', () => request.abort());
    const form = new FormData();
    form.append('file', file);
    request.send(form);
  });
}
