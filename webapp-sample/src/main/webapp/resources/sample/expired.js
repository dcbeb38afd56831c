// The error pages of web.xml do not apply to Ajax, where a button would seem to do nothing.
faces.ajax.addOnError(error => {
  if (error.errorName?.includes('ViewExpiredException')) {
    location.assign(`${faces.contextpath}/expired.xhtml`);
  }
});
