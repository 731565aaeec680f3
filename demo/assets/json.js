/** A replacer for `JSON.stringify`, which would show a file as `{}`. */
export const describeFiles = (key, value) =>
  value instanceof Blob ? { name: value.name, type: value.type, size: value.size } : value;

export const pretty = (data) => JSON.stringify(data, describeFiles, 2);
