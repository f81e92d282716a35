/** What `action` throws. It fails the test if nothing is thrown. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

/** The whole message of the TypeError that `action` throws. */
export function refusal(action) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(TypeError);
  return error.message;
}

/** The issues of the ValidationError that `action` throws, each as `path: message`. */
export function faults(action) {
  const error = thrownBy(action);
  if (error.name !== 'ValidationError') throw error;
  return error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}
