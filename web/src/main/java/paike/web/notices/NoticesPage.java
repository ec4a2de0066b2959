package paike.web.notices;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import paike.ejb.notices.NoticeService;
import paike.ejb.notices.NoticeView;
import paike.web.faces.Address;
import paike.web.faces.PagedRows;
import paike.web.faces.Query;

/** All of the caller's notices, or the unread ones. */
@Named
@ViewScoped
public class NoticesPage implements Serializable {

    @Inject
    private NoticeService service;

    private boolean unreadOnly;
    private final PagedRows<NoticeView> rows = new PagedRows<>(paging -> service.list(isUnreadOnly(), paging));

    @PostConstruct
    void open() {
        unreadOnly = Query.optional("unread").isPresent();
    }

    public void markAllRead() {
        service.markAllRead();
        Address.of("notices").open();
    }

    public boolean isUnreadOnly() {
        return unreadOnly;
    }

    public PagedRows<NoticeView> getRows() {
        return rows;
    }
}
