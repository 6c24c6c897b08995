import './base.css';
import './widgets/controls.css';
import { render } from 'preact';
import { App } from './shell/app';
import { listenForShortcuts } from './shell/shortcuts';
import { startPlayback } from './state/playback';
import { startScanning } from './state/scan';
import { startSession } from './state/session';
import { watchStorage } from './state/storage';
import { followVisualiser } from './state/visualiser';

startSession();
startPlayback();
render(<App />, document.getElementById('app') as HTMLElement);
followVisualiser();
startScanning();
watchStorage();
listenForShortcuts();
