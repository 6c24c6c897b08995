import { batch } from '@preact/signals';
import { FEATURED } from '../../gallery/featured';
import { decodeLink, encodeLink } from '../../language/links';
import { readAddress, writeAddress } from '../logic/address';
import { debounce } from '../logic/debounce';
import { tryReading } from '../logic/reading';
import { createId, type ShelvedPiece } from '../logic/shelf';
import { announce, reportProblem } from './notices';
import { loadAt, player } from './playback';
import { changeShelf, drafts, listShelf, storageProblem } from './storage';
import { recallAfterReload, recallFromHistory, rememberForReload, rememberInHistory } from './tab-memory';
import { dialog, newcomer, prefersStillness, visualiserOpen } from './view';
import { name, program, reading, showText, source, typing } from './work';

// Whatever is opened gets an id, and becomes a draft under that id at its first edit. So opening and editing one
// thing never touches the draft of another.

/** Safari refuses more than 100 changes of address in 30 seconds. */
const KEEP_DELAY = 350;
const TYPING_PAUSE = 900;

let current: ShelvedPiece = { id: '', name: '', source: '', modified: 0 };
/** The source that this tab last saw in the current draft. */
let draftSource: string | undefined;
/** The frame that the address asked for. It stays there until the program changes. */
let linkedT: number | undefined;

const keeping = debounce(KEEP_DELAY, () => {
  keepDraft();
  keepAddress('replaceState');
});

const typingPause = debounce(TYPING_PAUSE, () => {
  typing.value = false;
});

export function startSession(): void {
  followAddress(recallAfterReload() ?? recallFromHistory());
  addEventListener('popstate', () => {
    keepBeforeLeaving();
    keeping.cancel();
    followAddress(recallFromHistory());
  });
  addEventListener('storage', leaveChangedDraft);
  addEventListener('pagehide', keepBeforeLeaving);
  document.addEventListener('visibilitychange', keepBeforeLeaving);
  // My pieces must open with the latest draft in its list.
  dialog.subscribe(keeping.flush);
  visualiserOpen.subscribe(() => keepAddress('replaceState'));
}

export function editSource(text: string): void {
  source.value = text;
  typing.value = true;
  typingPause.schedule();
  linkedT = undefined;
  keeping.schedule();
}

export function rename(newName: string): void {
  name.value = newName;
  keeping.schedule();
}

/** Puts a text in the editor. The one it replaces stays among the drafts, and one step back in the history. */
export function openText(title: string, text: string): void {
  openDraft(unedited(title, text));
}

export function openDraft(draft: ShelvedPiece): void {
  keeping.flush();
  newcomer.value = false;
  show(draft);
  keepAddress('pushState');
}

/** As `openText`, and says where the draft went. */
export function openInPlaceOfDraft(title: string, text: string): void {
  keeping.flush();
  const left = current;
  openText(title, text);
  if (left.modified === 0 || !left.source.trim()) return;
  const where = storageProblem.value ? 'only in this tab’s history' : 'in My pieces';
  announce(`Draft kept ${where}.`, { label: 'Back to it', run: () => openDraft(left) });
}

function unedited(title: string, text: string): ShelvedPiece {
  return { id: createId(), name: title, source: text, modified: 0 };
}

function show(piece: ShelvedPiece, t?: number): void {
  current = piece;
  linkedT = t;
  draftSource = findDraft(piece.id) && piece.source;
  batch(() => {
    showText(piece.name, piece.source);
    player.pause();
    loadAt(t ?? 0);
    typingPause.flush();
  });
  if (t === undefined && !prefersStillness() && !visualiserOpen.value) player.play();
}

function findDraft(id: string): ShelvedPiece | undefined {
  return listShelf(drafts).pieces.find((draft) => draft.id === id);
}

/** Once another tab has edited this one's draft, each goes its own way. */
function leaveChangedDraft({ key }: StorageEvent): void {
  if (!key?.endsWith(current.id) || findDraft(current.id)?.source === draftSource) return;
  current = { ...current, id: createId() };
  draftSource = undefined;
  keepAddress('replaceState');
}

/** Shows what the tab remembers at this address, or else what the address itself holds. */
function followAddress(remembered?: ShelvedPiece): void {
  const { fragment, t, visualiser, problems } = readAddress(location.href);
  const { pieces } = listShelf(drafts);
  const later = remembered && pieces.find(({ id, modified }) => id === remembered.id && modified > remembered.modified);
  show(later ?? remembered ?? (fragment ? pieceInLink(fragment, pieces) : (pieces[0] ?? welcome())), t);
  problems.forEach(reportProblem);
  visualiserOpen.value = visualiser;
  keepAddress('replaceState');
}

function welcome(): ShelvedPiece {
  newcomer.value = true;
  return unedited(FEATURED.title, FEATURED.source);
}

function pieceInLink(fragment: string, stored: ShelvedPiece[]): ShelvedPiece {
  const link = `#${fragment}`;
  const { program: linked, error } = tryReading(link, decodeLink);
  if (linked) {
    const [latest] = stored;
    return latest && tryReading(latest.source).program?.code === linked.code ? latest : unedited('', linked.code);
  }
  // In the editor the damage is underlined and can be mended, unless it reads as a comment there.
  if (tryReading(link).program) reportProblem(error.message);
  return unedited('', link);
}

function keepDraft(): void {
  current = { id: current.id, name: name.peek(), source: source.peek(), modified: Date.now() };
  changeShelf(() => {
    current.id = drafts.put(current.id, current, draftSource);
    draftSource = current.source;
  });
}

/** By now the history entry may be another's, so the address is left alone. */
function keepBeforeLeaving(): void {
  if (keeping.waiting) keepDraft();
  rememberForReload(current);
}

function keepAddress(method: 'pushState' | 'replaceState'): void {
  const text = source.peek();
  const isDamagedLink = reading.peek().error && text.startsWith('#');
  const fragment = isDamagedLink ? text.slice(1) : encodeLink(program.peek());
  const address = writeAddress(location.href, fragment, { t: linkedT, visualiser: visualiserOpen.peek() });
  rememberInHistory(method, address, current);
}
