/* Copies a calendar's address, and on a phone brings the chosen week and today into view. */
(() => {
    "use strict";

    document.addEventListener("click", async event => {
        const button = event.target.closest("[data-copies]");
        if (button) {
            const field = document.getElementById(button.dataset.copies);
            field.select();
            // A page that has not come by HTTPS gets no clipboard object.
            await (navigator.clipboard ? navigator.clipboard.writeText(field.value) : document.execCommand("copy"));
            button.textContent = button.dataset.done;
        }
    });

    const week = document.querySelector('.weeks [aria-current="page"]');
    if (week) {
        week.parentElement.scrollLeft = week.offsetLeft - week.parentElement.clientWidth / 2;
    }
    const today = document.querySelector(".agenda .today");
    if (today && today.getBoundingClientRect().top > innerHeight * 0.75) {
        today.scrollIntoView({ block: "center" });
    }
})();
