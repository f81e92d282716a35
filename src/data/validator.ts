// Any type as a Standard Schema, for data that a client sends.
import { shapeOf } from '../core/class/shape.js';
import { className } from '../core/value/errors.js';
import type { Class } from '../core/value/protocol.js';
import type { Issue } from '../static-types/field-options.js';
import type { StandardProps } from '../static-types/standard-schema.js';
import { type Datatype, decodeRoot, reachableFrom } from './datatype/datatype.js';
import type { Dialect } from './datatype/jobs.js';
import { type DecodeContext, publicIssues } from './issues/context.js';
import { describeData } from './json-schema/document.js';
import { requireTypes, standardFrom, type Validator } from './standard.js';
import { datatypeOf } from './types/datatype-of.js';

interface Settings {
  unknown?: 'error' | 'ignore';
  coerce?: boolean;
  stored?: boolean;
}

export function validatorFor(datatype: Datatype, settings: Settings = {}): StandardProps<unknown> {
  let isChecked = false;
  function check(): void {
    if (isChecked) return;
    for (const type of reachableFrom(datatype))
      if (type.variant === 'record') requireTypes(type.type);
    isChecked = true;
  }
  try {
    check();
  } catch (error) {
    // A `() => T` threw: its class is not defined yet, so the check waits for the first use.
    if (!(error as Error).cause) throw error;
  }

  const describe = (io: Dialect['io']) => (options: { target: string }) => {
    check();
    const { unknown = 'error', stored } = settings;
    const isFromClient = io === 'input' && !stored;
    return describeData(datatype, {
      target: options?.target,
      io,
      unknown,
      isFromClient,
      requiresTags: true,
    });
  };

  const validate: StandardProps<unknown>['validate'] = (data, options) => {
    check();
    if (shapeOf(data) && datatype.variant === 'record' && datatype.accepts(data))
      return { value: data };
    const given = options?.libraryOptions;
    const context: DecodeContext = {
      issues: [],
      unknown: given?.unknown ?? settings.unknown,
      coerce: (given?.coerce ?? settings.coerce) === true,
      isFromClient: (given?.stored ?? settings.stored) !== true,
    };
    const value = decodeRoot(datatype, data, context);
    // Routers send the issues on, so what was thrown stays behind.
    return context.issues.length ? { issues: publicIssues(context.issues) } : { value };
  };
  return standardFrom(validate, describe);
}

export function classValidator(type: Class): Validator {
  const props = validatorFor(datatypeOf(type));
  function assert(data: unknown): unknown {
    const { issues, value } = props.validate(data) as { issues?: Issue[]; value: unknown };
    if (!issues) return value;
    const [{ path, message }] = issues as [Issue];
    throw Object.assign(new Error([className(type), ...path, message].map(String).join(': ')), {
      issues,
    });
  }
  return { ...props, assert };
}
