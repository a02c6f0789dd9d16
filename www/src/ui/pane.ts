// One side: its editor, its format, the files that come into it and its errors.
import { FORMAT_NAMES, formatOf, formatOfContent, formatOfName, guessFormat } from '../formats.js';
import { messageOf, type Problem } from '../outcome.js';
import { Runner } from '../runner.js';
import type { FormatChoice, OpenedFile, Side, Source, State } from '../state.js';
import { element, find } from './dom.js';
import { Editor } from './editor.js';

/** The text is copied several times over on its way through the editor and the worker. */
const LARGEST_FILE = 100 * 2 ** 20;

export class Pane {
  readonly editor: Editor;
  /** Set while the text is exactly that of a file. */
  file?: OpenedFile;
  private readonly root: HTMLElement;
  private readonly format: HTMLSelectElement;
  private readonly decoder = new Runner();

  constructor(
    private readonly side: Side,
    private readonly onChange: () => void,
  ) {
    this.root = find(`#${side}`);
    this.format = find('select', this.root);
    this.editor = new Editor(find('.editor', this.root), find('h2', this.root).textContent ?? side, () => {
      this.forgetFile();
      onChange();
    });
    this.format.addEventListener('change', onChange);

    const picker = find<HTMLInputElement>('input[type=file]', this.root);
    find('.open', this.root).addEventListener('click', () => picker.click());
    picker.addEventListener('change', () => {
      if (picker.files?.[0]) void this.open(picker.files[0]);
      picker.value = '';
    });
    this.acceptFiles();
  }

  get source(): Source {
    return { text: this.editor.text, format: this.format.value as FormatChoice };
  }

  set source({ text, format }: Source) {
    this.forgetFile();
    this.editor.text = text;
    this.format.value = format;
  }

  showFormat(state: State): void {
    this.format.options[0].text = `Auto: ${FORMAT_NAMES[guessFormat(state, this.side)]}`;
    this.editor.colourAs(state.mode === 'values' ? state.mode : formatOf(state, this.side));
  }

  showProblem(problem?: Problem): void {
    const box = find('.problem', this.root);
    const span = problem?.span;
    const link = span && element('button', { type: 'button' }, `Line ${this.editor.lineAt(span.from)}`);
    link?.addEventListener('click', () => {
      if (span) this.editor.reveal(span);
      this.editor.focus();
    });
    box.replaceChildren(...(problem ? [link ?? '', element('span', {}, problem.message)] : []));
  }

  private forgetFile(): void {
    this.decoder.cancel();
    this.file = undefined;
    find('.file', this.root).replaceChildren();
    find('.refusal', this.root).replaceChildren();
  }

  /** Captures, because CodeMirror would read a dropped file itself, as UTF-8. */
  private acceptFiles(): void {
    const onFiles = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      this.root.classList.toggle('dropping', event.type === 'dragover');
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) void this.open(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) this.root.addEventListener(type, onFiles, true);
    const onPaste = (event: ClipboardEvent): void => {
      const file = event.clipboardData?.files[0];
      // Office programs put a picture of the copied text beside it.
      if (!file || file.type === 'image/png') return;
      event.preventDefault();
      event.stopPropagation();
      void this.open(file);
    };
    this.root.addEventListener('paste', onPaste, true);
  }

  private async open(file: File): Promise<void> {
    try {
      if (file.size > LARGEST_FILE) throw new Error('it is over 100 MB. The domeq command takes larger files');
      const bytes = new Uint8Array(await file.arrayBuffer());
      const decoded = await this.decoder.run('decodeFile', { name: file.name, bytes });
      if (!decoded) return;
      this.decoder.close();
      const { text, encoding } = decoded;
      const format = formatOfName(file.name);
      this.source = { text, format: format && format !== formatOfContent(text) ? format : 'auto' };
      this.file = { name: file.name, encoding };
      find('.file', this.root).textContent = `${file.name} · ${encoding.toUpperCase()}`;
      this.onChange();
    } catch (error) {
      find('.refusal', this.root).textContent = `${file.name} was not opened: ${messageOf(error)}.`;
    }
  }
}
