/** @param {string} name @param {Uint8Array<ArrayBuffer>} bytes */
export function save(name, bytes) {
  const link = Object.assign(document.createElement('a'), { download: name, href: URL.createObjectURL(new Blob([bytes])) });
  link.click();
  URL.revokeObjectURL(link.href);
}
