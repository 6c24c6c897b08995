import { run } from '../cli/run';

export function succeed(result) {
  if (result.status !== 0) throw new Error(`Exit ${result.status}:\n${result.stdout.slice(0, 4000)}${result.stderr}`);
  return result;
}

/** Every frame of a picture or video, as RGBA. */
export function ffmpegFrames(path, width, height = width) {
  const args = [
    '-v',
    'error',
    '-xerror',
    '-i',
    path,
    '-fps_mode',
    'passthrough',
    '-f',
    'rawvideo',
    '-pix_fmt',
    'rgba',
    '-',
  ];
  const { bytes } = succeed(run('ffmpeg', args));
  const size = width * height * 4;
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/** Times are whole ms. */
export function ffprobe(path) {
  const args = ['-v', 'error', '-of', 'json', '-show_streams', '-show_packets', '-show_format', path];
  const { streams, packets, format } = JSON.parse(succeed(run('ffprobe', args)).stdout);
  const ms = (seconds) => Math.round(seconds * 1000);
  return {
    width: streams[0].width,
    height: streams[0].height,
    codec: streams[0].codec_name,
    level: streams[0].level,
    duration: ms(format.duration),
    times: packets.map((packet) => ms(packet.pts_time)).sort((a, b) => a - b),
    durations: packets.map((packet) => ms(packet.duration_time)),
  };
}
