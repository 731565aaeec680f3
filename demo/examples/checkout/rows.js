// The names hold no index, so a row is just copied or removed. The element notices by itself.
const rows = document.querySelector('#rows');
const add = document.querySelector('#add');
const blank = rows.firstElementChild.cloneNode(true);

function renumber() {
  [...rows.children].forEach((row, index) => (row.ariaLabel = `Item ${index + 1}`));
}

add.addEventListener('click', () => {
  rows.appendChild(blank.cloneNode(true)).querySelector('select').focus();
  renumber();
});

rows.addEventListener('click', ({ target }) => {
  if (!target.matches('.remove')) return;
  target.closest('.row').remove();
  renumber();
  // The focus would be lost with the button.
  add.focus();
});
