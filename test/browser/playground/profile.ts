import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A browser profile. Making one, and a process for its first tab, costs more than most tests, so it is reused. */
export class Profile {
  errors = [];

  static async create(browser) {
    const folder = mkdtempSync(join(tmpdir(), 'fxyt-playground-'));
    const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath: folder } });
    return Object.assign(new Profile(), { context, folder });
  }

  /** A blank tab. One that a test prepares in its own way is never used again. */
  async tab({ reusable }) {
    if (reusable && this.spare) {
      this.lent = this.spare;
      this.spare = undefined;
      await this.lent.bringToFront();
      return this.lent;
    }
    const page = await this.context.newPage();
    // The test's own time limit is the one that counts.
    page.setDefaultTimeout(100_000);
    page.on('pageerror', (error) => this.errors.push(error.message));
    if (reusable) this.lent ??= page;
    return page;
  }

  /** Forgets all that was done at `site`: storage, history, permissions, downloads and the other tabs. */
  async wipe(site) {
    const page = this.spare ?? (this.lent?.isClosed() ? undefined : this.lent);
    await Promise.all((await this.context.pages()).map((other) => other === page || other.close()));
    this.lent = undefined;
    this.spare = page ?? (await this.tab({ reusable: false }));
    // A page of the same site keeps the process, and the scripts that it has compiled.
    await this.spare.goto(`${site}licences.txt`);
    const session = await this.spare.createCDPSession();
    await Promise.all([
      this.spare.evaluate('localStorage.clear(); sessionStorage.clear()'),
      session.send('Page.resetNavigationHistory'),
      this.context.clearPermissionOverrides(),
    ]);
    await session.detach();
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
  }

  async close() {
    await this.context.close();
    rmSync(this.folder, { recursive: true });
  }
}
