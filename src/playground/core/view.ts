import { batch, computed, signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';

/** Which panel or overlay is open. */
export class View {
  /** The name of the panel under the editor. */
  readonly tool = signal<string | undefined>(undefined);
  readonly dialog = signal<FunctionComponent | undefined>(undefined);
  readonly visualiser = signal(false);
  /** The visualiser's own query parameters, which stand in the address while it is open. */
  readonly visualiserSettings = signal<Readonly<Record<string, string>>>({});
  /** Whether an overlay has the keyboard and the pointer. */
  readonly covered = computed(() => this.dialog.value !== undefined || this.visualiser.value);

  toggleTool(name: string): void {
    this.tool.value = this.tool.value === name ? undefined : name;
  }

  openDialog(dialog: FunctionComponent): void {
    this.dialog.value = dialog;
  }

  closeDialog(): void {
    this.dialog.value = undefined;
  }

  closeOverlays(): void {
    batch(() => {
      this.closeDialog();
      this.visualiser.value = false;
    });
  }
}
