import { readFileSync } from 'node:fs';
import { Ajv, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import type { Exchange } from './stand-in.js';
import type { WebhookEvent } from './webhooks.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a JSON document of 13 MB has no useful type
type Json = any;

const api: Json = JSON.parse(readFileSync('node_modules/@octokit/openapi/generated/api.github.com.json', 'utf8'));
const ajv = new Ajv({
  strict: false,
  validateSchema: false,
  discriminator: false,
  logger: false,
  code: { optimize: false },
});
addFormats.default(ajv);
const validators = new Map<Json, ValidateFunction>();

/** Where a REST call or its answer departs from GitHub's OpenAPI description. */
export function departuresOf({ method, route, url, body, answer }: Exchange): string[] {
  if (route === '/graphql') return [];
  const operation = api.paths[route]?.[method.toLowerCase()];
  if (!operation) return [`${method} ${route} is no route of GitHub's`];
  const parameters = (operation.parameters ?? []).map((parameter: Json) => resolve(parameter).name);
  const response = resolve(operation.responses[answer.status]);
  const departures = [
    ...[...url.searchParams.keys()].filter((name) => !parameters.includes(name)).map((name) => `?${name} is unknown`),
    ...(body === undefined ? [] : requestDepartures(schemaOf(operation.requestBody), body)),
    ...(answer.status >= 400 || response ? [] : [`never answers ${answer.status}`]),
    ...(answer.status <= 201 && response ? fieldDepartures(schemaOf(response), answer.body, 'answer') : []),
  ];
  return departures.map((departure) => `${method} ${route}: ${departure}`);
}

export function webhookDepartures({ name, payload }: WebhookEvent): string[] {
  const schema = api.components.schemas[`webhook-${name}-${payload.action}`.replaceAll('_', '-')];
  return schema ? fieldDepartures(schema, payload, name) : [`${name}.${payload.action} is no event of GitHub's`];
}

function requestDepartures(schema: Json, body: unknown): string[] {
  if (!validators.has(schema)) {
    // The choices beside `properties` only restate which status needs a conclusion, and the stand-in checks that.
    const { type, properties, required } = schema;
    validators.set(schema, ajv.compile({ type, properties, required, components: api.components }));
  }
  const validate = validators.get(schema)!;
  return validate(body) ? fieldDepartures(schema, body, 'request') : [ajv.errorsText(validate.errors)];
}

/** The stand-in leaves out the fields that linephant does not read. Each that it has must be GitHub's, of GitHub's type. */
function fieldDepartures(reference: Json, value: unknown, path: string): string[] {
  const schema = resolve(reference);
  if (value === undefined) return [];
  if (!schema) return [`${path} is unknown`];
  if (value === null) return schema.nullable ? [] : [`${path} is never null`];
  const choices = schema.allOf ?? schema.anyOf ?? schema.oneOf;
  if (choices && !schema.properties) {
    const results: string[][] = choices.map((choice: Json) => fieldDepartures(choice, value, path));
    return results.find((departures) => departures.length === 0) ?? results[0];
  }
  if (typeOf(value) !== schema.type) return [`${path} is of type ${schema.type}`];
  if (schema.enum && !schema.enum.includes(value)) return [`${path} is never ${value}`];
  if (typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, field]) =>
    fieldDepartures(schema.items ?? schema.properties?.[key] ?? otherFields(schema), field, `${path}.${key}`),
  );
}

function otherFields({ additionalProperties }: Json): Json {
  return additionalProperties?.type ? additionalProperties : undefined;
}

function typeOf(value: unknown) {
  if (Array.isArray(value)) return 'array';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'integer' : typeof value;
}

function schemaOf(message: Json): Json {
  return resolve(message.content['application/json'].schema);
}

function resolve(node: Json): Json {
  if (!node?.$ref) return node;
  const [, , kind, name] = node.$ref.split('/');
  return resolve(api.components[kind][name]);
}
