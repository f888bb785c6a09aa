-- pg_dump of a database that the example of commit 75668ef wrote. answers.json has what that code
-- answered from it, and the tokens that it gave out. Never make either again from newer code.
CREATE TYPE public.sale_state AS ENUM (
    'draft',
    'approved',
    'partially_paid',
    'paid',
    'cancelled'
);
CREATE TABLE public.categories (
    id integer NOT NULL,
    name text NOT NULL
);
ALTER TABLE public.categories ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.categories_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.migrations (
    number integer NOT NULL
);
CREATE TABLE public.products (
    id integer NOT NULL,
    uuid uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    price_cents integer NOT NULL,
    category_id integer NOT NULL
);
ALTER TABLE public.products ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.products_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.registrations (
    id uuid NOT NULL,
    step jsonb NOT NULL,
    token_hash text
);
CREATE TABLE public.sale_lines (
    sale_id integer NOT NULL,
    product_id integer NOT NULL,
    quantity integer NOT NULL,
    unit_cents integer NOT NULL
);
CREATE TABLE public.sales (
    id integer NOT NULL,
    uuid uuid DEFAULT gen_random_uuid() NOT NULL,
    owner_id integer NOT NULL,
    state public.sale_state NOT NULL,
    note text,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.sales ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.sales_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.sessions (
    token_hash text NOT NULL,
    user_id integer NOT NULL
);
CREATE TABLE public.users (
    id integer NOT NULL,
    uuid uuid DEFAULT gen_random_uuid() NOT NULL,
    email text NOT NULL,
    display_name text NOT NULL,
    bio text,
    website text
);
ALTER TABLE public.users ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.users_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.categories OVERRIDING SYSTEM VALUE VALUES
	(1, 'Tea'),
	(2, 'Crockery');
INSERT INTO public.migrations VALUES
	(0),
	(1);
INSERT INTO public.products OVERRIDING SYSTEM VALUE VALUES
	(1, '55853620-807f-4f09-8d3b-bc60a42970d1', 'Green tea', 650, 1),
	(2, 'a071f37e-2df4-43e0-94d6-5353eb00f523', 'Black tea', 480, 1),
	(3, '2c682966-7b69-43a1-a7cb-407244744ef9', 'Teapot', 2900, 2),
	(4, '87f777ff-d61c-4eb3-8510-ac45f86f5f0d', 'Cup', 750, 2);
INSERT INTO public.registrations VALUES
	('f36dd262-58c4-4efb-94de-05de4b4929cb', '{"id": "f36dd262-58c4-4efb-94de-05de4b4929cb", "email": "started@example.com", "__typename": "Started"}', NULL),
	('e5aab445-4c24-476f-b0cb-accafc221273', '{"id": "e5aab445-4c24-476f-b0cb-accafc221273", "email": "profiled@example.com", "__typename": "ProfileGiven", "displayName": "Zoë profiled"}', NULL),
	('23dbaa26-3037-403a-8ab3-92a22e752016', '{"id": "23dbaa26-3037-403a-8ab3-92a22e752016", "email": "awaiting@example.com", "__typename": "AwaitingConfirmation", "displayName": "Zoë awaiting"}', 'eb8f152480a9535553318813823198f333b75dbe795fccfd3380de93f092f925');
INSERT INTO public.sale_lines VALUES
	(1, 3, 1, 2900),
	(1, 4, 4, 750),
	(2, 1, 2, 650),
	(3, 2, 1, 480),
	(4, 1, 3, 650),
	(4, 3, 1, 2900),
	(5, 4, 1, 750);
INSERT INTO public.sales OVERRIDING SYSTEM VALUE VALUES
	(1, 'd57a321e-1381-4302-9bba-77494a818d1e', 1, 'paid', 'A teapot for the office', '2026-12-23 19:33:02.319+00'),
	(2, '01203011-002b-4af0-9eb1-0af4dbae78c8', 1, 'draft', NULL, '2026-12-23 19:33:02.319+00'),
	(3, 'c6abccbf-3dcf-47e3-918b-a2f738da882d', 2, 'approved', 'Tea for two', '2026-12-23 19:33:02.319+00'),
	(5, '572515cd-30c3-4f6a-b4b9-b64117c7f8e9', 3, 'draft', NULL, '2026-12-23 19:33:03.503+00'),
	(4, 'b8f6a7db-5bfc-4551-b4ee-7d3647e568c9', 3, 'partially_paid', 'Gift', '2026-12-23 19:33:03.472+00');
INSERT INTO public.sessions VALUES
	('6b01c344dbe5827bec3e711f9debb1e0cf4bf98478461b140c813fb873f88591', 1),
	('c4b887415867511379218b2aeb2e7daf360eb7adb33f74608f348288aa9eb18a', 2),
	('5cca97d00a24745d4f7886c3bfe7c7205166f679fcc5885882a610ecce58f2dd', 3);
INSERT INTO public.users OVERRIDING SYSTEM VALUE VALUES
	(1, '689e0003-396a-4757-a5f9-1d025af0d3f1', 'one@example.com', 'Demo user 1', 'Drinks tea.', NULL),
	(2, '4ee991bf-cd3e-420e-ac67-85f4965fc349', 'two@example.com', 'Demo user 2', NULL, NULL),
	(3, 'c740cccd-2757-4ed2-b22a-1385e75fa46a', 'done@example.com', 'Zoë done', 'It''s 🍵', 'https://example.com/z');
SELECT pg_catalog.setval('public.categories_id_seq', 33, true);
SELECT pg_catalog.setval('public.products_id_seq', 33, true);
SELECT pg_catalog.setval('public.sales_id_seq', 33, true);
SELECT pg_catalog.setval('public.users_id_seq', 33, true);
ALTER TABLE ONLY public.categories
    ADD CONSTRAINT categories_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_uuid_key UNIQUE (uuid);
ALTER TABLE ONLY public.registrations
    ADD CONSTRAINT registrations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sale_lines
    ADD CONSTRAINT sale_lines_pkey PRIMARY KEY (sale_id, product_id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_uuid_key UNIQUE (uuid);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_email_key UNIQUE (email);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_uuid_key UNIQUE (uuid);
CREATE INDEX sales_owner_id_idx ON public.sales USING btree (owner_id);
ALTER TABLE ONLY public.products
    ADD CONSTRAINT products_category_id_fkey FOREIGN KEY (category_id) REFERENCES public.categories(id);
ALTER TABLE ONLY public.sale_lines
    ADD CONSTRAINT sale_lines_product_id_fkey FOREIGN KEY (product_id) REFERENCES public.products(id);
ALTER TABLE ONLY public.sale_lines
    ADD CONSTRAINT sale_lines_sale_id_fkey FOREIGN KEY (sale_id) REFERENCES public.sales(id);
ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_owner_id_fkey FOREIGN KEY (owner_id) REFERENCES public.users(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);
