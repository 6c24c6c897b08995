import { batch } from '@preact/signals';
import { FEATURED } from '../../gallery/featured';
import { decodeLink, encodeLink } from '../../language/links';
import { readAddress, writeAddress } from '../logic/address';
import { debounce } from '../logic/debounce';
import { PieceError, readPiece, writePiece } from '../logic/piece-format';
import { tryReading } from '../logic/reading';
import { createId, type ShelvedPiece } from '../logic/shelf';
import { announce, reportProblem } from './notices';
import { loadAt, player } from './playback';
import { changeShelf, drafts, listShelf, storageProblem } from './storage';
import { newcomer, prefersStillness, visualiserOpen } from './view';
import { name, program, reading, showText, source, typing } from './work';

// Whatever is opened gets an id, and becomes a draft under that id at its first edit. So opening and editing one
// thing never touches the draft of another. Each history entry carries the id, which is how a reload or the Back
// button finds the comments that the address leaves out, and keystrokes that the address has not caught up with.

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
  followAddress();
  addEventListener('popstate', () => {
    // The history entry is already another's, so only the draft can be brought up to date.
    if (keeping.waiting) keepDraft();
    keeping.cancel();
    followAddress();
  });
  addEventListener('storage', leaveChangedDraft);
  addEventListener('beforeunload', keeping.flush);
  addEventListener('pagehide', keeping.flush);
  document.addEventListener('visibilitychange', keeping.flush);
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
  announce(`Your draft is kept ${where}.`, { label: 'Back to it', run: () => openDraft(left) });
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

function followAddress(): void {
  const { fragment, t, visualiser, problems } = readAddress(location.href);
  const { pieces } = listShelf(drafts);
  show(pieceInHistory(pieces) ?? (fragment ? pieceInLink(fragment, pieces) : (pieces[0] ?? welcome())), t);
  problems.forEach(reportProblem);
  visualiserOpen.value = visualiser;
  keepAddress('replaceState');
}

function welcome(): ShelvedPiece {
  newcomer.value = true;
  return unedited(FEATURED.title, FEATURED.source);
}

function pieceInHistory(stored: ShelvedPiece[]): ShelvedPiece | undefined {
  const { id, piece } = history.state ?? {};
  if (typeof id !== 'string' || typeof piece !== 'string') return undefined;
  try {
    const remembered = { id, ...readPiece(piece) };
    return stored.find((draft) => draft.id === id && draft.modified >= remembered.modified) ?? remembered;
  } catch (error) {
    if (error instanceof PieceError) return undefined;
    throw error;
  }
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

function keepAddress(method: 'pushState' | 'replaceState'): void {
  const text = source.peek();
  const isDamagedLink = reading.peek().error && text.startsWith('#');
  const fragment = isDamagedLink ? text.slice(1) : encodeLink(program.peek());
  const address = writeAddress(location.href, fragment, { t: linkedT, visualiser: visualiserOpen.peek() });
  try {
    history[method]({ id: current.id, piece: writePiece(current) }, '', address);
  } catch {
    // The browser is limiting changes of address; the next edit tries again.
  }
}
