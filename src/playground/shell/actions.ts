import type { Signal } from '@preact/signals';
import {
  BookOpen,
  Camera,
  ChevronLeft,
  ChevronRight,
  CircleHelp,
  Clapperboard,
  Code,
  Copy,
  FileDown,
  FilePlus,
  FolderOpen,
  Footprints,
  GraduationCap,
  Keyboard,
  LayoutGrid,
  Library,
  Maximize,
  Menu,
  Pencil,
  Play,
  Repeat,
  ScanSearch,
  Share2,
  TriangleAlert,
} from 'lucide-preact';
import { editor } from '../editor/editor-view';
import { chooseFile, saveSourceFile } from '../state/files';
import { inspect, pickedCell, toggleFaultView } from '../state/inspection';
import { loop, stepFrames, togglePlay } from '../state/playback';
import { goToNextStop } from '../state/scan';
import { copyScreenshot, saveScreenshot } from '../state/screenshot';
import { openInPlaceOfDraft } from '../state/session';
import { type DialogName, dialog, toggleKeypad, toggleTool, tool, tutorialOpen, visualiserOpen } from '../state/view';
import type { Icon } from '../widgets/button';

export interface Action {
  label: string;
  icon: Icon;
  /** One character, pressed alone or with Alt; or `Mod+` and one, pressed with Ctrl or Command. */
  key?: string;
  run(): void;
}

const opens = (name: DialogName) => (): void => {
  dialog.value = name;
};

const toggles = (flag: Signal<boolean>) => (): void => {
  flag.value = !flag.value;
};

function startAfresh(): void {
  openInPlaceOfDraft('', '');
  editor.focus();
}

function toggleInspector(): void {
  if (tool.value === 'inspector') toggleTool('inspector');
  else inspect(pickedCell.value);
}

/** The one source for buttons, the menu, the shortcuts and their list. */
// biome-ignore format: one action per line reads as a table
export const ACTIONS = {
  play: { label: 'Play or pause', icon: Play, key: 'K', run: togglePlay },
  stepBack: { label: 'Previous frame', icon: ChevronLeft, key: ',', run: () => stepFrames(-1) },
  stepForward: { label: 'Next frame', icon: ChevronRight, key: '.', run: () => stepFrames(1) },
  loop: { label: 'Loop', icon: Repeat, key: 'L', run: toggles(loop) },
  nextStop: { label: 'Next frame that stops', icon: TriangleAlert, key: 'J', run: goToNextStop },
  edit: { label: 'Edit the code', icon: Pencil, key: 'W', run: () => editor.focus() },
  inspector: { label: 'Inspect', icon: Footprints, key: 'I', run: toggleInspector },
  faultView: { label: 'Fault view', icon: ScanSearch, key: 'F', run: toggleFaultView },
  reference: { label: 'Commands', icon: BookOpen, key: 'R', run: () => toggleTool('reference') },
  shader: { label: 'GLSL', icon: Code, key: 'O', run: () => toggleTool('shader') },
  keypad: { label: 'Keypad', icon: Keyboard, key: 'P', run: toggleKeypad },
  gallery: { label: 'Gallery', icon: LayoutGrid, key: 'G', run: opens('gallery') },
  tutorial: { label: 'Tutorial', icon: GraduationCap, key: 'U', run: toggles(tutorialOpen) },
  visualiser: { label: 'Visualiser', icon: Maximize, key: 'V', run: toggles(visualiserOpen) },
  screenshot: { label: 'Screenshot', icon: Camera, key: 'S', run: saveScreenshot },
  copyPicture: { label: 'Copy the picture', icon: Copy, key: 'C', run: copyScreenshot },
  export: { label: 'Export', icon: Clapperboard, key: 'E', run: opens('export') },
  share: { label: 'Share', icon: Share2, key: 'H', run: opens('share') },
  newProgram: { label: 'New program', icon: FilePlus, key: 'N', run: startAfresh },
  pieces: { label: 'My pieces', icon: Library, key: 'Mod+S', run: opens('pieces') },
  openFile: { label: 'Open a file', icon: FolderOpen, key: 'Mod+O', run: chooseFile },
  saveFile: { label: 'Save a .fxyt file', icon: FileDown, key: 'B', run: saveSourceFile },
  menu: { label: 'Menu', icon: Menu, key: 'M', run: opens('menu') },
  help: { label: 'Shortcuts', icon: CircleHelp, key: '?', run: opens('help') },
} satisfies Record<string, Action>;
