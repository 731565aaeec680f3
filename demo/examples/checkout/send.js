const lazyForm = document.querySelector('lazy-form');
const output = document.querySelector('#data');

// Fires only for a form that has passed.
lazyForm.addEventListener('lazy-submit', async (event) => {
  event.preventDefault();
  output.textContent = '';
  try {
    const response = await fetch('./', {
      method: 'POST',
      body: event.detail.formData,
      headers: { accept: 'application/json' },
    });
    const { data, errors } = await response.json();
    if (!response.ok) return lazyForm.setErrors(errors);
    output.textContent = `Accepted: ${JSON.stringify(data, null, 2)}`;
  } catch {
    output.textContent = 'The order could not be sent. Try again.';
  }
});
