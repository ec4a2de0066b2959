/* What the pages need beyond PrimeFaces: a busy bar, failed requests, upload limits, table searches. */
(() => {
    "use strict";

    const root = document.getElementById("content").dataset.root;
    const offline = document.getElementById("offline");
    const SEARCH_DELAY_MS = 250;
    const UNREACHABLE = [0, 502, 503, 504];

    document.addEventListener("click", event => {
        if (event.target.closest("[data-back]")) {
            history.back();
        }
    });

    // In the capture phase, so that files that are too large are never sent.
    document.addEventListener("change", event => {
        const { files, dataset } = event.target;
        if (files && dataset.maxBytes) {
            const sizes = Array.from(files, file => file.size);
            const fit = Math.max(...sizes) <= dataset.maxFileBytes && sizes.reduce((a, b) => a + b, 0) <= dataset.maxBytes;
            document.getElementById("too-large").hidden = fit;
            if (!fit || sizes.length === 0) {
                event.stopPropagation();
                event.target.value = "";
            }
        }
    }, true);

    // PrimeFaces loads jQuery only on pages that have a widget.
    if (!window.jQuery) {
        return;
    }

    $(document)
        .on("pfAjaxStart", () => document.body.classList.add("busy"))
        .on("pfAjaxComplete", () => document.body.classList.remove("busy"))
        .on("pfAjaxUpdated", () => (offline.hidden = true))
        .on("pfAjaxError", (event, request, settings, thrown) => {
            if (thrown === "abort") {
                return;
            }
            if (UNREACHABLE.includes(request.status)) {
                offline.hidden = false;
                // PrimeFaces frees a button only when its request has been answered.
                $(".ui-state-loading").each((index, button) => PrimeFaces.buttonEndAjaxDisabled(PrimeFaces.getWidgetById(button.id), $(button)));
            } else if (request.status === 401) {
                const here = location.pathname.slice(root.length) + location.search;
                location.assign(`${root}/sign-in.xhtml?after=expiry&next=${encodeURIComponent(here)}`);
            } else {
                location.assign(`${root}/error.xhtml?status=${request.status}`);
            }
        });

    // A teaching week begins on Monday.
    Object.values(PrimeFaces.locales).forEach(locale => (locale.firstDayOfWeek = 1));

    // PrimeFaces' autocomplete ignores input until a key has gone down, and none does for text that is pasted or handwritten.
    $(document).on("beforeinput", ".ui-autocomplete", event => {
        PrimeFaces.getWidgetById(event.currentTarget.id).suppressInput = false;
    });

    // PrimeFaces would focus a dialog's first field some time after it opens, and take the focus from whoever is typing by then.
    if (PrimeFaces.widget.Dialog) {
        PrimeFaces.widget.Dialog.prototype.applyFocus = function () {
            if (!this.jq[0].contains(document.activeElement)) {
                const fields = this.cfg.focus
                    ? PrimeFaces.expressions.SearchExpressionFacade.resolveComponentsAsSelector(this.jq, this.cfg.focus)
                    : this.jq.find(":input[name]:visible:enabled:not(:button, [readonly])");
                (fields[0] ?? this.closeIcon[0])?.focus();
            }
        };
    }

    let pendingSearch;
    $(document)
        .on("input", "[data-searches]", event => {
            clearTimeout(pendingSearch);
            pendingSearch = setTimeout(() => PF(event.target.dataset.searches).filter(), SEARCH_DELAY_MS);
        })
        .on("click", "[data-opens]", event => PF(event.currentTarget.dataset.opens).show())
        .on("click", "[data-closes]", event => PF(event.currentTarget.dataset.closes).hide())
        .on("change", "[data-selects]", event => (document.getElementById(event.target.dataset.selects).checked = true))
        .on("submit", "#table, #chooser", event => event.preventDefault());
})();
