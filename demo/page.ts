import MarkdownIt from 'markdown-it';
import type { CheckRun } from '../test/support/github/checks.js';
import type { Pull } from '../test/support/github/pull.js';
import type { ReviewComment } from '../test/support/github/review-comment.js';

const STYLE = `
  body { width: 800px; margin: 12px; font: 14px/1.5 system-ui, 'Liberation Sans', sans-serif; color: #1f2328 }
  section { margin-bottom: 16px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
  header { padding: 6px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0 }
  article { padding: 12px 16px 0; overflow-wrap: break-word }
  p, ul, pre, details, article section, table { margin: 0 0 12px }
  ul ul { margin: 0 }
  details[open] summary { margin-bottom: 12px }
  code, .row { font: 12px/20px ui-monospace, 'Liberation Mono', monospace }
  code { padding: 2px 5px; border-radius: 6px; background: #eff1f3 }
  pre { padding: 12px 16px; border-radius: 6px; background: #f6f8fa; overflow: auto }
  pre code { padding: 0; background: none }
  a { color: #0969da }
  .row { min-height: 20px; padding-left: 16px; white-space: pre-wrap }
  .added { background: #dafbe1 }
  .removed { background: #ffebe9 }`;

// GitHub keeps the line breaks of a comment.
const markdown = new MarkdownIt({ html: true, linkify: true, breaks: true });
const { escapeHtml } = markdown.utils;
const renderFence = markdown.renderer.rules.fence!;

markdown.renderer.rules.fence = (tokens, index, options, env, renderer) => {
  const { info, content } = tokens[index];
  if (info !== 'suggestion') return renderFence(tokens, index, options, env, renderer);
  const { lines } = env as { lines: string[] };
  return box('Suggested change', rows(lines, 'removed', '-') + rows(content.split('\n').slice(0, -1), 'added', '+'));
};

/** A pull request's comments and check as a web page, laid out roughly as on GitHub. */
export function pageOf(pull: Pull, check: CheckRun): string {
  const summary = box(
    `<b>${escapeHtml(check.title ?? '')}</b>`,
    `<article>${markdown.render(check.summary ?? '')}</article>`,
  );
  return page(...pull.comments.map((comment) => threadOf(pull, comment)), summary);
}

export function page(...parts: readonly string[]): string {
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>\n${parts.join('\n')}\n`;
}

export function threadOf(pull: Pull, { path, startLine, line, body, suggestion }: ReviewComment): string {
  const lines = pull
    .read(path)
    .split('\n')
    .slice(startLine - 1, line);
  const place = startLine < line ? `lines ${startLine} to ${line}` : `line ${line}`;
  const code = suggestion ? '' : rows(lines, 'added', '+');
  return box(
    `<b>linephant</b> on ${escapeHtml(path)}, ${place}`,
    `${code}<article>${markdown.render(body, { lines })}</article>`,
  );
}

function box(heading: string, content: string): string {
  return `<section><header>${heading}</header>${content}</section>`;
}

function rows(lines: readonly string[], kind: string, sign: string): string {
  return lines.map((line) => `<div class="row ${kind}">${sign} ${escapeHtml(line)}</div>`).join('');
}
