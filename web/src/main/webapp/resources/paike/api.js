// Shows the OpenAPI document. Without a validator, the page asks no outside host for anything.
SwaggerUIBundle({
  dom_id: "#api",
  url: document.getElementById("api").dataset.document,
  validatorUrl: null,
  deepLinking: true,
  docExpansion: "none",
  displayOperationId: true,
  defaultModelsExpandDepth: 0,
});
