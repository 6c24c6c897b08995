import { computed } from '@preact/signals';
import type { FunctionComponent, JSX } from 'preact';
import { Picture } from '../stage/picture';
import { Transport } from '../stage/transport';
import { type DialogName, dialog, tool, tutorialOpen } from '../state/view';
import { onDemand } from '../widgets/on-demand';
import { DropZone } from './drop-zone';
import { Header } from './header';
import { Notices } from './notices';
import { Workbench } from './workbench';
import './shell.css';
import '../stage/stage.css';

const DIALOGS: Record<DialogName, FunctionComponent> = {
  menu: onDemand(async () => (await import('../dialogs/menu')).MenuDialog),
  gallery: onDemand(async () => (await import('../dialogs/gallery')).GalleryDialog),
  pieces: onDemand(async () => (await import('../dialogs/pieces')).PiecesDialog),
  share: onDemand(async () => (await import('../dialogs/share')).ShareDialog),
  export: onDemand(async () => (await import('../dialogs/export')).ExportDialog),
  help: onDemand(async () => (await import('../dialogs/help')).HelpDialog),
};

/** On a phone the picture gives up some room to an open tool. */
const layout = computed(() => (tool.value || tutorialOpen.value ? 'layout busy' : 'layout'));

export function App(): JSX.Element {
  return (
    <>
      <Header />
      <main class={layout}>
        <section class="stage" aria-label="Picture and time">
          <Picture />
          <Transport />
        </section>
        <Workbench />
        <DropZone />
      </main>
      <Overlay />
    </>
  );
}

/** A dialog shows the notices itself, since nothing outside it can be read or pressed. */
function Overlay(): JSX.Element {
  const Shown = dialog.value ? DIALOGS[dialog.value] : Notices;
  return <Shown />;
}
