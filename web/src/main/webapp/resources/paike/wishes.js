/* Painting wishes on the weekly grid, by mouse, finger and keyboard. The form carries one letter for each cell. */
(() => {
    "use strict";

    const BLANK = ".";
    const LETTER_OF_KEY = { 1: "C", 2: "A", 3: "P", 0: BLANK, Delete: BLANK, Backspace: BLANK };
    const STEP_OF_KEY = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

    const grid = () => document.getElementById("wish-grid");
    const field = () => document.getElementById("wishes:cells");
    const cells = () => Array.from(grid().querySelectorAll("[data-cell]"));
    const brushes = () => document.getElementById("wishes").elements.brush;
    const placeOf = cell => [cell.cellIndex, cell.parentElement.sectionRowIndex];
    const isUnsaved = () => field().value !== grid().dataset.stored;
    const between = (value, one, other) => Math.min(one, other) <= value && value <= Math.max(one, other);

    /** Where a drag or a run of Shift and arrows began, with what, and over which painting. */
    let stroke = null;
    let dragging = false;
    let touching = false;
    let saving = false;

    function paint(chosen, letter, over = field().value) {
        const letters = Array.from(over);
        chosen.forEach(cell => (letters[cell.dataset.cell] = letter));
        field().value = letters.join("");
        for (const cell of cells()) {
            const now = letters[cell.dataset.cell];
            cell.dataset.wish = now;
            cell.firstElementChild.textContent = now === BLANK ? "" : document.querySelector(`label[data-wish="${now}"] span`).textContent;
        }
        document.getElementById("unsaved").hidden = !isUnsaved();
    }

    /** The brush, unless these cells all have it already: painting them again clears them. */
    function letterFor(chosen) {
        return chosen.every(cell => cell.dataset.wish === brushes().value) ? BLANK : brushes().value;
    }

    function stretchTo(end) {
        const [[fromDay, fromSlot], [toDay, toSlot]] = [placeOf(stroke.start), placeOf(end)];
        const covered = cells().filter(cell => between(placeOf(cell)[0], fromDay, toDay) && between(placeOf(cell)[1], fromSlot, toSlot));
        paint(covered, stroke.letter, stroke.over);
    }

    function focus(cell) {
        cells().forEach(each => (each.tabIndex = each === cell ? 0 : -1));
        cell.focus();
    }

    const dayOf = element => cells().filter(cell => cell.cellIndex === element.closest("td, th").cellIndex);
    const slotOf = element => cells().filter(cell => cell.parentElement === element.closest("tr"));
    const toggle = chosen => paint(chosen, letterFor(chosen));

    // A finger that moves scrolls the page, so it paints only by tapping.
    document.addEventListener("pointerdown", event => {
        const cell = event.target.closest("[data-cell]");
        touching = event.pointerType !== "mouse";
        if (cell && brushes() && event.button === 0 && !touching) {
            event.preventDefault();
            stroke = { start: cell, letter: letterFor([cell]), over: field().value };
            dragging = true;
            stretchTo(cell);
            focus(cell);
        }
    });

    document.addEventListener("pointerover", event => {
        const cell = event.target.closest("[data-cell]");
        if (cell && dragging) {
            stretchTo(cell);
            focus(cell);
        }
    });

    document.addEventListener("pointerup", () => {
        dragging = false;
        stroke = null;
    });

    document.addEventListener("click", ({ target }) => {
        const chosen = target.closest("[data-cell], [data-day], [data-slot]");
        saving ||= target.closest("#wishes\\:save") !== null;
        if (!chosen || !brushes()) {
            return;
        }
        if (!chosen.matches("[data-cell]")) {
            toggle(chosen.matches("[data-day]") ? dayOf(chosen) : slotOf(chosen));
        } else if (touching) {
            toggle([chosen]);
        }
    });

    document.addEventListener("keydown", event => {
        const cell = event.target.closest("[data-cell]");
        if (!cell || event.altKey || event.metaKey || ["Shift", "Control"].includes(event.key)) {
            return;
        }
        const step = STEP_OF_KEY[event.key];
        const stretching = step && event.shiftKey && brushes();
        stroke = stretching ? (stroke ?? { start: cell, letter: brushes().value, over: field().value }) : null;
        if (step) {
            const [day, slot] = placeOf(cell);
            const next = cells().find(each => placeOf(each)[0] === day + step[0] && placeOf(each)[1] === slot + step[1]) ?? cell;
            focus(next);
            if (stretching) {
                stretchTo(next);
            }
        } else if (brushes() && !event.ctrlKey && event.key in LETTER_OF_KEY) {
            brushes().value = LETTER_OF_KEY[event.key];
            paint([cell], brushes().value);
        } else if (brushes() && (event.key === " " || event.key === "Enter")) {
            toggle(event.shiftKey ? dayOf(cell) : [cell]);
        } else {
            return;
        }
        event.preventDefault();
    });

    window.jQuery?.(document).on("pfAjaxComplete", (event, request) => (saving &&= request.status === 200 && !request.pfArgs?.validationFailed));

    window.addEventListener("beforeunload", event => {
        if (isUnsaved() && !saving) {
            event.preventDefault();
        }
    });
})();
