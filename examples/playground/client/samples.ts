// The samples are made here, so the page needs no files of its own.

function drawLandscape(): Promise<Blob> {
  const canvas = new OffscreenCanvas(960, 640);
  const pen = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  const sky = pen.createLinearGradient(0, 0, 0, 480);
  sky.addColorStop(0, '#2b5fa8');
  sky.addColorStop(1, '#ffc98a');
  pen.fillStyle = sky;
  pen.fillRect(0, 0, 960, 640);
  pen.fillStyle = '#fff4cf';
  pen.arc(660, 270, 70, 0, 2 * Math.PI);
  pen.fill();
  for (const [ridge, colour] of ['#6a7fa8', '#3f6078', '#21434a'].entries()) {
    pen.beginPath();
    pen.moveTo(0, 640);
    for (let x = 0; x <= 960; x += 8)
      pen.lineTo(x, 360 + ridge * 85 + 45 * Math.sin(x / 130 + ridge * 2) + 12 * Math.sin(x / 31));
    pen.lineTo(960, 640);
    pen.fillStyle = colour;
    pen.fill();
  }
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 });
}

/** The headers of a Windows program, with no code behind them. */
function programHeaders(): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(1024);
  const put = (at: number, text: string): void => bytes.set(new TextEncoder().encode(text), at);
  put(0, 'MZ');
  bytes[0x3c] = 0x80;
  put(0x80, 'PE');
  return bytes;
}

const SCRIPTED_SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 80">
  <circle cx="60" cy="40" r="30" fill="#e8893a"/>
  <script>alert(document.cookie)</script>
</svg>`;

export const SAMPLES: Record<string, () => Promise<File>> = {
  photo: async () => new File([await drawLandscape()], 'hills.jpg', { type: 'image/jpeg' }),
  async cutPhoto() {
    const whole = await drawLandscape();
    return new File([whole.slice(0, whole.size * 0.6)], 'hills-cut.jpg', { type: 'image/jpeg' });
  },
  program: async () => new File([programHeaders()], 'holiday.jpg', { type: 'image/jpeg' }),
  scriptedSvg: async () => new File([SCRIPTED_SVG], 'logo.svg', { type: 'image/svg+xml' }),
};
