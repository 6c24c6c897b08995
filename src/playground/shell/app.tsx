import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { PageProps } from '../page';
import { Header } from './header';
import { NoticeList } from './notices';
import { type ShellProps, Views } from './slot';
import { Workbench } from './workbench';
import './layout.css';
import './shell.css';

export function App({ page, features }: ShellProps): JSX.Element {
  // On a phone the picture gives up some room to an open tool.
  const layout = useComputed(() =>
    page.view.tool.value || features.some(({ needsRoom }) => needsRoom?.value) ? 'layout busy' : 'layout',
  );
  return (
    <>
      <Header page={page} features={features} />
      <main class={layout}>
        <section class="stage" aria-label="Picture and time">
          <Views features={features} slot="stage" />
        </section>
        <Views features={features} slot="guide" />
        <Workbench page={page} features={features} />
        <Views features={features} slot="page" />
      </main>
      <Overlay page={page} />
    </>
  );
}

/** A dialog shows the notices itself, since nothing outside it can be read or pressed. */
function Overlay({ page }: PageProps): JSX.Element {
  const Shown = page.view.dialog.value;
  return Shown ? <Shown /> : <NoticeList notices={page.notices} />;
}
