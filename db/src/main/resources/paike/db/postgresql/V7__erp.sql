-- Whom the campus's sign-in service means by a subject.
create table campus_identity (
    id           bigint primary key,
    account_id   bigint       not null references account on delete cascade,
    provider     varchar(255) not null,
    subject      varchar(255) not null,
    staff_number varchar(255),
    unique (provider, subject),
    unique (account_id, provider)
);
