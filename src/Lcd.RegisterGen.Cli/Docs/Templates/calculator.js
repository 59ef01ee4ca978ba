// Makes a register's or a command's card a calculator. Text reaches the page only as text nodes, never as markup.

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** A whole number in decimal, 0x hex or 0b binary; undefined if the text is anything else. */
function readWhole(text) {
  const [, sign, digits] = /^([-+\u2212]?)(\d+|0x[0-9a-f]+|0b[01]+)$/i.exec(text.trim().replaceAll('_', '')) ?? [];
  return digits && (sign && sign !== '+' ? -BigInt(digits) : BigInt(digits));
}

/** The checkbox, list or text box of one field. `onChange` gets a `code`, or a `fault` if the bits cannot hold what was typed. */
class FieldControl {
  constructor(field, row, onChange) {
    this.field = field;
    this.note = element('span', { className: 'note' });
    this.input = field.kind === 'Enum'
      ? element('select', {}, ...chip.enums[field.enum].map(member => this.optionFor(member.codes[0])))
      : element('input', { type: field.kind === 'Flag' ? 'checkbox' : 'text', autocomplete: 'off', spellcheck: false });
    this.input.setAttribute('aria-label', field.name);
    this.input.addEventListener('input', () => onChange(this.read(), this.input));
    if (field.kind === 'Number') {
      this.input.style.setProperty('--digits', Math.max(String(field.min).length, String(field.max).length));
      this.input.addEventListener('keydown', event => this.step(event, onChange));
    }
    row.querySelector('.value').append(this.input, ' ', this.note);
  }

  optionFor(code) {
    const name = memberOf(this.field, code)?.name;
    const text = !name ? `code ${code}` : isAlias(this.field, code) ? `${name} (code ${code})` : name;
    return new Option(text + (allows(this.field, code) ? '' : ' (forbidden)'), code);
  }

  read() {
    const { field, input } = this;
    const value = field.kind === 'Flag' ? BigInt(input.checked) : readWhole(input.value);
    if (value === undefined) {
      return { fault: { kind: 'unreadable', message: `${field.name} takes a whole number.`, field } };
    }
    const code = codeOf(field, value);
    return code === undefined ? { fault: valueFault(field, value) } : { code };
  }

  /** The arrow keys go to the next legal value. */
  step(event, onChange) {
    const { field } = this;
    const direction = { ArrowUp: 1n, ArrowDown: -1n }[event.key];
    if (!direction) {
      return;
    }
    event.preventDefault();
    const stride = direction * (field.scale < 0n ? -field.scale : field.scale);
    let value = this.value + stride;
    value = direction > 0n && value < field.min ? field.min : direction < 0n && value > field.max ? field.max : value;
    for (; value >= field.min && value <= field.max; value += stride) {
      if (allows(field, codeOf(field, value))) {
        onChange({ code: codeOf(field, value) });
        return;
      }
    }
  }

  show(code, isBeingTyped, isFaulty) {
    const { field, input } = this;
    this.value = valueOf(field, code);
    if (field.kind === 'Flag') {
      input.checked = code === 1n;
    } else if (!isBeingTyped) {
      this.unlisted?.remove();
      if (field.kind === 'Enum' && memberOf(field, code)?.codes[0] !== code) {
        this.unlisted = input.appendChild(this.optionFor(code));
      }
      input.value = this.value;
    }
    const quantities = field.quantities.map(({ name, unit, scale, offset }) => {
      const number = Number((Number(this.value) * scale + offset).toPrecision(12));
      return unit ? `${number} ${unit}` : `${name} ${number}`;
    });
    const notes = [memberOf(field, code)?.numbers, this.value !== code && `code ${code}`, ...quantities];
    this.note.textContent = notes.filter(Boolean).join(', ');
    input.setAttribute('aria-invalid', isFaulty);
  }
}

class Calculator {
  constructor(entry, card, onChange) {
    Object.assign(this, { entry, card, onChange, word: entry.example });
    this.hex = card.querySelector('.hex');
    this.index = card.querySelector('.index');
    const rows = card.querySelectorAll('[data-field]');
    this.controls = entry.fields.map((field, n) => new FieldControl(field, rows[n], ({ code, fault }, source) =>
      this.set(fault ? { fault } : { word: withCode(field, this.word, code) }, source)));

    this.hex.style.setProperty('--digits', this.hex.value.length);
    this.hex.addEventListener('input', () => this.set(readHex(entry, this.hex.value), this.hex));
    this.index?.addEventListener('input', () => this.set({}, this.index));
    card.querySelector('.reset').addEventListener('click', () => this.set({ word: entry.default }));
    card.querySelector('.diagram').addEventListener('click', ({ target }) => {
      const bit = target.closest('.segment:not(.fixed) .bit');
      if (bit) {
        this.set({ word: this.word ^ (1n << BigInt(bit.dataset.place)) });
      }
    });
    this.show();
  }

  /** Takes a new word, or the fault of an input that gives none. The input that is being typed in keeps its text. */
  set({ word = this.word, fault }, source) {
    const active = this.card.contains(document.activeElement) ? document.activeElement : undefined;
    const top = active?.getBoundingClientRect().top;
    this.word = word;
    this.show(fault, source);
    this.onChange();

    // A fault that comes or goes above a control must not move it from under the pointer.
    if (active) {
      scrollBy(0, active.getBoundingClientRect().top - top);
    }
  }

  readIndex() {
    const { entry } = this;
    const index = this.index ? readWhole(this.index.value) : 0n;
    return index >= 0n && index < (entry.count ?? 1)
      ? { index }
      : { fault: { kind: 'unknown-register', message: `${entry.name} takes an index from 0 to ${entry.count - 1}.` } };
  }

  show(inputFault, source) {
    const { entry, card, word } = this;
    const { index, fault: indexFault } = this.readIndex();
    const refusal = inputFault ?? indexFault;
    const faults = refusal ? [refusal] : faultsOf(entry, word);

    if (source !== this.hex) {
      this.hex.value = textOf(entry, word);
    }
    this.hex.setAttribute('aria-invalid', Boolean(inputFault) && source === this.hex);
    this.controls.forEach(control =>
      control.show(codeIn(control.field, word), control.input === source, faults.some(fault => fault.field === control.field)));
    this.showBits(faults);
    this.showCodes();
    card.querySelector('.faults').replaceChildren(...faults.map(({ kind, message }) =>
      element('li', {}, element('strong', {}, kind), ' ', element('span', {}, message))));
    card.querySelectorAll('.rules.own li').forEach((item, n) =>
      item.classList.toggle('broken', faults.some(fault => fault.rule === entry.rules[n])));

    // With an input refused, the last good word is not what was asked for, so its C# must not be there to copy.
    card.classList.toggle('refused', Boolean(refusal));
    card.querySelector('.writing code').textContent = refusal ? '' : statementOf(entry, word, index);
    card.querySelector('.writing .copy').disabled = Boolean(refusal);
    card.querySelector('.share').href = `#${entry.anchor}=${hexOf(word, entry.width)}`;
    if (this.index && !indexFault) {
      card.querySelector('.address').textContent = addressText(entry.address + index * entry.stride);
      card.querySelector('.reading code')?.replaceChildren(`var current = device.Read<${entry.name}>(${index});`);
    }
  }

  showCodes() {
    for (const table of this.card.querySelectorAll('details')) {
      const names = table.dataset.fields.split(' ');
      const codes = this.entry.fields.filter(field => names.includes(field.name)).map(field => codeIn(field, this.word));
      for (const row of table.querySelectorAll('[data-code]')) {
        const [first, last = first] = row.dataset.code.split(' to ').map(BigInt);
        row.classList.toggle('current', codes.some(code => code >= first && code <= last));
      }
    }
  }

  showBits(faults) {
    const forbidden = faults.flatMap(fault => fault.field?.places ?? []);
    for (const bit of this.card.querySelectorAll('.bit')) {
      const place = Number(bit.dataset.place);
      const level = bitOf(this.word, place);
      const isWrong = bit.closest('.reserved') ? level !== bitOf(this.entry.default, place) : forbidden.includes(place);
      bit.lastChild.textContent = bit.closest('.ignored') && !level ? 'x' : level;
      bit.classList.toggle('set', level === 1n);
      bit.classList.toggle('wrong', isWrong);
    }
  }
}
