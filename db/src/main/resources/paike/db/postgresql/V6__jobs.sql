-- What an account has been told. The content is a list of messages, in no language.
create table notice (
    id         bigint primary key,
    account_id bigint        not null references account on delete cascade,
    term_code  varchar(40),
    content    text          not null,
    link       varchar(4000) not null,
    created_at timestamptz   not null,
    read_at    timestamptz
);
create index notice_account on notice (account_id, read_at);

-- An outbox. A sender claims a row by moving due_at ahead.
create table mail (
    id         bigint primary key,
    state      varchar(16)   not null check (state in ('WAITING', 'SENT', 'FAILED')),
    attempts   integer       not null,
    created_at timestamptz   not null,
    due_at     timestamptz   not null,
    tried_at   timestamptz,
    outcome    text,
    recipient  varchar(255)  not null,
    term_name  varchar(255),
    content    text          not null,
    link       varchar(4000) not null
);
create index mail_due on mail (state, due_at);
