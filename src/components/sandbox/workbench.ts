import type { Run, Speed } from '../../trace/run.ts';
import { holdFocus } from './dom/focus.ts';
import { fragment, linkButton, type Child } from './dom/markup.ts';
import { part } from './dom/part.ts';
import { keepRunStill } from './dom/scroll-anchor.ts';
import { setHtml } from './dom/set-html.ts';
import { whoseCode } from './drafts/describe.ts';
import type { Version } from './drafts/version.ts';
import { routeEvents } from './route-events.ts';
import type { Choice } from './state/choice.ts';
import { Player } from './state/player.ts';
import { STALE_CAPTIONS } from './state/stale.ts';
import { Tab } from './state/tab.ts';
import type { Variant } from './state/variant.ts';
import { Toolbox } from './toolbox.ts';
import type { Actions, ReplaceCode } from './tools/tool.ts';
import { ConsoleView } from './views/console/view.ts';
import { DRAFT_NOTICES } from './views/panel/draft-notices.ts';
import { Notice, type Tone } from './views/panel/notice.ts';
import { SourcePane } from './views/panel/source-pane.ts';
import { drawStatus } from './views/panel/status.ts';
import { TabList } from './views/panel/tab-list.ts';
import { ScreenView } from './views/screen/view.ts';
import { TimelineView } from './views/timeline/view.ts';

/** Most instant runs end within this long. To draw a part of one would only delay the whole. */
const INSTANT_RUN_MS = 100;

/** A sandbox's tabs and views, kept in step with each other. */
export class Workbench {
  readonly #actions: Actions = {
    run: () => this.run(),
    stop: () => this.player.stop(),
    edit: () => this.source.edit(),
    reset: () =>
      this.#replace(undefined, 'Before Reset', this.tab.draft.version && 'Back to the original.'),
    undo: () => this.#replace(this.#displaced, 'Before Undo'),
    reload: () => location.reload(),
    'retry-checker': () => this.source.retryChecker(),
  };

  readonly #root: HTMLElement;
  readonly #isPlayground: boolean;
  readonly #choice: Choice;
  readonly tabs: { readonly all: Tab[]; chosen: Tab };
  readonly source: SourcePane;
  readonly #console: ConsoleView;
  readonly tools: Toolbox;
  readonly #timeline: TimelineView | undefined;
  readonly player: Player = new Player({
    onUpdate: () => {
      // Each batch is digested as it comes, so that no frame has many to do at once.
      void this.tab.digest;
      if (this.player.isBusy && this.#root.dataset.state === 'running') this.#renderAfterFrame();
      else this.render();
    },
    onRunnerGone: () => {
      const { isUnsaved } = this.tab.draft;
      const advice = isUnsaved
        ? [' Your edits are not saved.', linkButton('download-drafts', 'Download all drafts')]
        : ' Your code is saved.';
      const message = 'This site has been updated, and this page cannot run until it is reloaded.';
      this.#notice.show([message, advice, linkButton('reload', 'Reload')], 'warning');
    },
  });

  readonly #tabList: TabList;
  readonly #screen: ScreenView;
  readonly #notice: Notice;
  /** What the last replacement took the place of. None stands for the sample. */
  #displaced: Version | undefined;
  #noteHtml: string | undefined;
  /** Until this time, a run under way is not drawn again. */
  #quietUntil = 0;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(root: HTMLElement, variants: Variant[], choice: Choice) {
    this.#root = root;
    this.#choice = choice;
    this.#isPlayground = root.hasAttribute('data-playground');
    const all = variants.map((variant) => new Tab(variant));
    this.tabs = { all, chosen: all[0]! };
    this.#notice = new Notice(part(root, '.notice'), () => this.tab.code);
    this.#tabList = new TabList(root, (index) => this.choose(index));
    const timeline = root.querySelector<HTMLElement>('[data-timeline]');
    this.#timeline = timeline ? TimelineView.of(timeline) : undefined;
    this.#console = new ConsoleView(part(root, '[role="log"]'), this.tab.data.recording);
    this.#screen = new ScreenView(part(root, '[data-screen]'), (input) => {
      void this.player.touch(this.tab, input, this.speed);
    });
    this.source = new SourcePane(part(root, '.source'), this.tab, {
      onRun: () => void this.run(),
      onLine: (line) => this.tools.debugger?.lightLine(line),
      onChange: (code, isUndo) => {
        if (isUndo) this.tab.draft.undoTo(code);
        else this.tab.draft.code = code;
        this.renderSoon();
      },
    });
    if (this.tab.isEdited) this.source.show(this.tab);
    this.tools = new Toolbox(
      root,
      { tabs: this.tabs, player: this.player, isPlayground: this.#isPlayground },
      {
        source: this.source,
        console: this.#console,
        timeline: this.#timeline,
        notice: this.#notice,
      },
      {
        speed: () => this.speed,
        replace: this.#replace,
        showLanguage: (language) => this.choose(choice.indexIn(language)),
        showCode: () => this.showCode(),
        render: () => this.render(),
      },
    );
    routeEvents(root, {
      actions: { ...this.#actions, ...this.tools.actions },
      goTo: (line) => this.#goTo(line),
      other: (event) => this.tools.debugger?.handle(event),
    });
    part(root, 'select').addEventListener('change', () => (this.player.speed = this.speed));
  }

  /** The chosen tab. */
  get tab(): Tab {
    return this.tabs.chosen;
  }

  /** The speed that the reader chose. */
  get speed(): Speed {
    const { value } = part<HTMLSelectElement>(this.#root, 'select');
    return value === 'instant' ? value : Number(value);
  }

  run(speed = this.speed, schedule?: string): Promise<Run> {
    const { tab } = this;
    const { draft } = tab;
    if (draft.version?.plan && !draft.plan) {
      draft.dropPlan();
      this.#notice.show(
        'The schedule and taps that came with this code are stale after your edit, so this run has none.',
      );
    } else if (!draft.plan && !draft.isUnsaved) {
      this.#notice.clear();
    }
    const plan = schedule === undefined ? draft.plan : { schedule, inputs: undefined };
    this.#quietUntil = 0;
    const run = this.player.run(tab, { speed, schedule: plan?.schedule, inputs: plan?.inputs });
    if (speed === 'instant') this.#quietUntil = performance.now() + INSTANT_RUN_MS;
    // If a schedule fails, the explorer tells its story.
    return plan?.schedule === undefined ? run : this.tools.explorer.whenDrawn(run);
  }

  choose(index: number): void {
    const tab = this.tabs.all[index]!;
    if (tab === this.tab) return;
    this.player.stop();
    this.tabs.chosen = tab;
    this.#choice.index = index;
    this.#root.dataset.language = tab.language;
    this.#tabList.showOnly(this.tabs.all.map(({ language }) => language === tab.language));
    this.#tabList.select(index);
    part(this.#root, '.panel').ariaLabel = tab.data.label;
    this.#notice.clear();
    this.showCode();
  }

  readonly #replace: ReplaceCode = (version, reason, message, isFromOutside = false) => {
    const { tab } = this;
    const before = tab.draft.version;
    this.player.stop();
    tab.replace(version, reason);
    const hasChanged = tab.draft.version !== before;
    if (hasChanged) this.#displaced = before;
    const [trouble, tone] = this.#takeDraftNotice() ?? [];
    const undo = hasChanged && message && linkButton('undo', 'Undo');
    const words = [message, undo, tone && [' ', trouble]];
    this.showCode();
    if (isFromOutside) this.#notice.announce(words, tone);
    else this.#notice.show(words, tone);
  };

  /** Call this when the chosen tab's code has changed, other than in the editor. */
  showCode(): void {
    this.source.show(this.tab);
    this.render();
  }

  /** Shows a line that the run on show refers to. */
  #goTo(line: number): void {
    if (this.tab.origin !== 'outdated') this.source.reveal(line);
    else this.#notice.show(`That was line ${line} before the edit. Run to find where it is now.`);
  }

  renderSoon(): void {
    this.#frame ||= requestAnimationFrame(() => this.render());
  }

  render(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    this.#frame = 0;
    const { run, digest, origin, title } = this.tab;
    const restoreFocus = holdFocus(this.#root);
    this.source.annotate();
    this.tools.update();
    this.#renderControls();
    const { isPaused } = this.player;
    this.#console.show({ run, digest, cursor: this.tools.debugger?.cursor, isPaused });
    this.#screen.show(run, digest, origin === 'outdated', this.tools.debugger?.moment);
    this.#timeline?.show({ run, digest, title });
    restoreFocus();
  }

  /** Renders in a task of its own. Added to the frame's layout and paint, it would make a long task. */
  #renderAfterFrame(): void {
    const due = this.#quietUntil;
    this.#frame ||= requestAnimationFrame(() => {
      this.#timer = setTimeout(() => this.render(), due - performance.now());
    });
  }

  #renderControls(): void {
    const { tab } = this;
    const root = this.#root;
    const { run, origin } = tab;
    const { isBusy } = this.player;
    root.dataset.state = isBusy ? 'running' : tab.isIdle ? 'idle' : run.status;
    const staleness = origin === 'outdated' ? 'edited' : this.tools.explorer.staleness;
    root.toggleAttribute('data-inspecting', this.tools.debugger?.cursor !== undefined);
    root.toggleAttribute('data-outdated', origin === 'outdated');
    root.toggleAttribute('data-stale', staleness === 'edited' || staleness === 'before-search');
    setHtml(part(root, '.stale-caption'), staleness ? STALE_CAPTIONS[staleness] : '');
    this.#tabList.markEdited(this.tabs.all.map(({ isEdited }) => isEdited));
    this.#renderNote();

    part(root, '[data-action="stop"]').hidden = !isBusy;
    part(root, '[data-action="reset"]').hidden = tab.isIdle && !tab.draft.version;
    part(root, '[data-action="explore"]').hidden =
      !this.#timeline || (run.clock === 'real' && origin !== 'outdated');
    setHtml(part(root, '.status'), String(drawStatus(run, origin, staleness)));
    this.#notice.clearIfEdited();
    const notice = this.#takeDraftNotice();
    if (notice) this.#notice.show(...notice);
  }

  #renderNote(): void {
    const { draft, noteHtml } = this.tab;
    const { version } = draft;
    const saysWhose = this.#isPlayground || draft.plan !== undefined;
    const html = saysWhose && version ? String(fragment(whoseCode(version, draft.plan))) : noteHtml;
    if (html === this.#noteHtml) return;
    this.#noteHtml = html;
    keepRunStill(this.#root, () => setHtml(part(this.#root, '.note'), html));
  }

  #takeDraftNotice(): [message: Child, tone?: Tone] | undefined {
    const { draft } = this.tab;
    const { notice } = draft;
    draft.notice = undefined;
    return notice && DRAFT_NOTICES[notice];
  }
}
