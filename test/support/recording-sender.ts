/** A `CommandSender` without a body that holds these nodes, or all, and keeps what it is told. */
export function recordingSender(nodes?) {
  const lines = [];
  return {
    name: 'Tester',
    locale: 'en_us',
    lines,
    sendMessage: (message) => lines.push(String(message)),
    hasPermission: (node) => nodes?.includes(node) ?? true,
  };
}
