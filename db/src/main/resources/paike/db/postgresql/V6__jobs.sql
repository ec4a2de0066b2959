-- What an account has been told. The content is a list of messages, in no language.
create table notice (
    id         bigint primary key,
    account_id bigint        not null references account on delete cascade,
    term_code  varchar(40),
    content    text          not null,
    link       text          not null,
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
    link       text          not null
);
create index mail_due on mail (state, due_at);

create table webhook_target (
    id               bigint primary key,
    name             varchar(255)  not null,
    address          varchar(1000) not null,
    publications     boolean       not null,
    changes          boolean       not null,
    paused           boolean       not null,
    secret           varchar(100)  not null,
    old_secret       varchar(100),
    old_secret_until timestamptz
);

-- An outbox, like mail. Its rows are written in the transaction that makes a revision.
create table webhook_delivery (
    id         bigint primary key,
    state      varchar(16) not null check (state in ('WAITING', 'SENT', 'FAILED')),
    attempts   integer     not null,
    created_at timestamptz not null,
    due_at     timestamptz not null,
    tried_at   timestamptz,
    outcome    text,
    target_id  bigint      not null references webhook_target on delete cascade,
    event_id   varchar(64) not null,
    event_type varchar(16) not null check (event_type in ('PUBLISHED', 'CHANGED', 'TEST')),
    term_code  varchar(40),
    payload    text        not null,
    unique (target_id, event_id)
);
create index webhook_delivery_due on webhook_delivery (state, target_id, due_at);

-- next_at is the truth about when a job is due. The server's timers only come to ask.
create table scheduled_job (
    id             bigint primary key,
    config_id      bigint      not null references config,
    kind           varchar(32) not null,
    enabled        boolean     not null,
    day_offset     integer     not null,
    second_of_day  integer     not null check (second_of_day between 0 and 86399),
    every_minutes  integer     not null check (every_minutes >= 0),
    seconds        integer     not null check (seconds >= 1),
    keep_days      integer     not null check (keep_days >= 1),
    remove_missing boolean     not null,
    next_at        timestamptz,
    basis          varchar(80),
    spent          boolean     not null,
    data_version   bigint,
    unique (config_id, kind)
);

-- work_id is that of a run or a pull, which the history may outlive.
create table job_execution (
    id         bigint primary key,
    job_id     bigint      not null references scheduled_job on delete cascade,
    state      varchar(16) not null
        check (state in ('WAITING', 'RUNNING', 'DONE', 'SKIPPED', 'HELD', 'FAILED', 'STOPPED')),
    due_at     timestamptz,
    started_by varchar(64) not null,
    started_at timestamptz not null,
    ended_at   timestamptz,
    work_id    bigint,
    report     text        not null,
    link       text
);
create index job_execution_job on job_execution (job_id, started_at);
create unique index job_execution_one_open on job_execution (job_id) where ended_at is null;

create table pull (
    id             bigint primary key,
    config_id      bigint      not null references config,
    source         varchar(16) not null check (source in ('FOLDER', 'TABLES')),
    state          varchar(16) not null check (state in
        ('QUEUED', 'RUNNING', 'IMPORTED', 'UNCHANGED', 'HELD', 'REJECTED', 'FAILED', 'DISCARDED', 'SUPERSEDED')),
    remove_missing boolean     not null,
    attempts       integer     not null,
    started_by     varchar(64) not null,
    created_at     timestamptz not null,
    kinds          varchar(255),
    summary        text        not null,
    problems       text        not null,
    changes        text        not null,
    warnings       text        not null
);
create index pull_term on pull (config_id, state);

create table pull_part (
    id        bigint primary key,
    pull_id   bigint       not null references pull on delete cascade,
    file_name varchar(255) not null,
    content   bytea
);
create index pull_part_pull on pull_part (pull_id);
