import { signal } from '@preact/signals';

export interface Microphone {
  readonly id: string;
  readonly name: string;
}

/** The audio inputs that can be chosen among. Browsers name them only once one has been allowed. */
export class Microphones {
  readonly all = signal<readonly Microphone[]>([]);

  constructor(closed: AbortSignal) {
    navigator.mediaDevices?.addEventListener('devicechange', () => void this.refresh(), { signal: closed });
  }

  async refresh(): Promise<void> {
    const devices = await navigator.mediaDevices.enumerateDevices();
    this.all.value = devices
      .filter(({ kind, deviceId }) => kind === 'audioinput' && deviceId)
      .map(({ deviceId, label }, index) => ({ id: deviceId, name: label || `Input ${index + 1}` }));
  }
}
