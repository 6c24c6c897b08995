import { setAudioSession } from './audio-session';

/** A sound that has been opened. */
export interface Input {
  readonly kind: 'file' | 'microphone';
  readonly name: string;
  /** Which microphone it is. */
  readonly deviceId?: string;
  readonly node: AudioNode;
  setPlaying(playing: boolean): void;
  close(): void;
}

/** Opens a sound, or rejects with a message for people. `onLost` tells why it ended by itself later. */
export type OpenInput = (context: AudioContext, onLost: (message: string) => void) => Promise<Input>;

/** The file is streamed and looped; decoding an hour's mix at once would take a gigabyte. */
export function fileInput(file: File): OpenInput {
  return async (context, onLost) => {
    const url = URL.createObjectURL(file);
    const audio = Object.assign(new Audio(url), { loop: true });
    const close = (): void => {
      audio.onerror = null;
      audio.removeAttribute('src');
      audio.load();
      URL.revokeObjectURL(url);
    };
    const decodes = await new Promise<boolean>((resolve) => {
      audio.oncanplay = () => resolve(true);
      audio.onerror = () => resolve(false);
      // iOS fetches nothing until it is told to.
      audio.load();
    });
    if (!decodes) {
      close();
      throw new Error(`“${file.name}” could not be decoded as audio. Try an MP3, WAV, FLAC or Ogg file.`);
    }
    audio.onerror = () => onLost(`“${file.name}” is damaged, so the music has stopped.`);
    const node = context.createMediaElementSource(audio);
    node.connect(context.destination);
    const onRefusal = ({ name }: DOMException): void => {
      // The other rejections mean that a pause came first, or are reported through onerror.
      if (name === 'NotAllowedError') onLost('The browser did not let the music start. Allow sound for this site.');
    };
    const setPlaying = (playing: boolean): void => void (playing ? audio.play().catch(onRefusal) : audio.pause());
    return { kind: 'file', name: file.name, node, setPlaying, close };
  };
}

const MICROPHONE_PROBLEMS: Record<string, string> = {
  NotAllowedError: 'Access to the microphone was refused. Allow it in the browser’s settings for this site',
  NotFoundError: 'No microphone was found. Connect one',
  OverconstrainedError: 'That input is no longer there. Connect it again',
  NotReadableError: 'The microphone is busy or blocked by the system. Close other programs that use it',
};

/** Without an id, the browser chooses among the inputs. */
export function microphoneInput(deviceId?: string): OpenInput {
  return (context, onLost) => openMicrophone(deviceId, context, onLost);
}

async function openMicrophone(id: string | undefined, ...[context, onLost]: Parameters<OpenInput>): Promise<Input> {
  const refuse = (problem: string): never => {
    throw new Error(`${problem}, or choose an audio file instead.`);
  };
  if (!navigator.mediaDevices) refuse('The microphone needs a secure page. Open this one over HTTPS or on localhost');
  // These filters are made for speech, and would flatten the beats.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  setAudioSession('play-and-record');
  const stream = await navigator.mediaDevices
    .getUserMedia({ audio: id ? { ...audio, deviceId: { exact: id } } : audio })
    .catch(({ name }: DOMException) =>
      refuse(MICROPHONE_PROBLEMS[name] ?? `The microphone could not be opened (${name}). Try again`),
    );
  const [track] = stream.getAudioTracks();
  if (context.state === 'closed') {
    track.stop();
    throw new Error('The visualiser closed before the microphone opened.');
  }
  track.onended = () => onLost('The microphone was disconnected, so the picture keeps its own pace.');
  return {
    kind: 'microphone',
    name: 'Microphone',
    deviceId: id ?? track.getSettings().deviceId,
    node: context.createMediaStreamSource(stream),
    setPlaying: (playing) => {
      track.enabled = playing;
    },
    close: () => track.stop(),
  };
}
