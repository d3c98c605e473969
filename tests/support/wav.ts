/** A WAV file around these samples. */
export function wav(
  { channels = 1, rate = 44100, bits = 16, encoding = 1, guid = 0 },
  data: Uint8Array,
) {
  const header = new DataView(new ArrayBuffer(guid ? 68 : 44)), size = header.byteLength;
  const text = (at: number, name: string) =>
    [...name].forEach((letter, i) => header.setUint8(at + i, letter.charCodeAt(0)));
  text(0, "RIFF....WAVEfmt ");
  text(size - 8, "data");
  const stride = channels * bits / 8;
  const words = {
    4: size - 8 + data.length,
    16: size - 28,
    24: rate,
    28: rate * stride,
    [size - 4]: data.length,
    ...guid && { 44: encoding, 48: guid },
  };
  for (const [at, value] of Object.entries(words)) header.setUint32(Number(at), value, true);
  for (
    const [at, value] of Object.entries({
      20: guid ? 0xfffe : encoding,
      22: channels,
      32: stride,
      34: bits,
    })
  ) header.setUint16(Number(at), value, true);
  return Uint8Array.from([...new Uint8Array(header.buffer), ...data]);
}
