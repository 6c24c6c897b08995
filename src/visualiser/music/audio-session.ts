type AudioSessionType = 'auto' | 'playback' | 'play-and-record';

/**
 * Tells Safari what the page's sound is for. Left alone, it takes Web Audio for a sound effect, which an iPhone's
 * silent switch mutes; and as `playback` it opens no microphone.
 */
export function setAudioSession(type: AudioSessionType): void {
  const { audioSession } = navigator as { audioSession?: { type: AudioSessionType } };
  if (audioSession) audioSession.type = type;
}
