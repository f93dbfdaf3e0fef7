import { unprocessable } from './refusal.js';

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: string;
  title?: string;
  message: string;
}

interface Action {
  label: string;
  description: string;
  identifier: string;
}

export interface CheckFields {
  external_id?: string;
  details_url?: string;
  status?: string;
  conclusion?: string;
  output?: { title: string; summary: string; annotations?: Annotation[] };
  actions?: Action[];
}

export class CheckRun {
  externalId = '';
  detailsUrl?: string;
  status = 'queued';
  /** Each status that it has shown. */
  readonly history: string[] = [];
  conclusion: string | null = null;
  title = '';
  summary = '';
  readonly annotations: Annotation[] = [];
  actions: Action[] = [];

  constructor(
    readonly id: number,
    readonly appId: number,
    readonly name: string,
    readonly head: string,
  ) {}

  /** Annotations are added to those that it has. */
  update(fields: CheckFields) {
    validate(fields);
    const status = fields.conclusion ? 'completed' : fields.status;
    if (this.status !== 'completed') this.status = status ?? this.status;
    if (this.history.at(-1) !== this.status) this.history.push(this.status);
    this.detailsUrl = fields.details_url ?? this.detailsUrl;
    this.conclusion = fields.conclusion ?? this.conclusion;
    this.externalId = fields.external_id ?? this.externalId;
    this.title = fields.output?.title ?? this.title;
    this.summary = fields.output?.summary ?? this.summary;
    this.annotations.push(...(fields.output?.annotations ?? []));
    this.actions = fields.actions ?? this.actions;
    return this;
  }

  toRest() {
    const { id, name, status, conclusion, title, summary } = this;
    const output = { title, summary, annotations_count: this.annotations.length };
    return { id, name, status, conclusion, output, head_sha: this.head, external_id: this.externalId };
  }
}

function validate({ status, conclusion, output, actions = [] }: CheckFields) {
  if (status === 'completed' && !conclusion) unprocessable('A completed check run needs a conclusion');
  if (actions.length > 3) unprocessable('No more than 3 actions are allowed');
  for (const { label, description, identifier } of actions) {
    if (label.length > 20 || description.length > 40 || identifier.length > 20) unprocessable('An action is too long');
  }
  if (!output) return;
  if (!output.title || !output.summary) unprocessable('The output needs a title and a summary');
  if (Buffer.byteLength(output.summary) > 65_535) unprocessable('summary exceeds a maximum bytesize of 65535');
  if ((output.annotations?.length ?? 0) > 50) unprocessable('No more than 50 annotations are allowed');
  output.annotations?.forEach(validateAnnotation);
}

function validateAnnotation(annotation: Annotation) {
  const { start_line: first, end_line: last, start_column: from, end_column: to } = annotation;
  if (!(first >= 1 && first <= last)) unprocessable('An annotation has invalid lines');
  if ((from ?? to) !== undefined && !(first === last && from! >= 1 && from! <= to!)) {
    unprocessable('An annotation has invalid columns');
  }
  if ((annotation.title?.length ?? 0) > 255 || Buffer.byteLength(annotation.message) > 65_536) {
    unprocessable('An annotation is too long');
  }
}
